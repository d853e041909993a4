// Real clients in a bundle for the web, with the recipes' alias and as they come.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installClients } from '../../scripts/clients/install';
import { AS_IT_COMES, CLIENT_WORKS, type ClientWork, NEWEST_NOBLE } from '../client-works';
import type { Case, Meter } from '../case';
import { inProject } from '../spawn';
import { timed, type Work } from '../timing';

type Aliases = Readonly<Record<string, string>>;

const nobleAs = (target: string): Aliases => ({
  '@noble/hashes/sha3': target,
  '@noble/hashes/sha3.js': target,
});
const OURS = { ...nobleAs('keccak-sponge/noble/sha3'), 'js-sha3': 'keccak-sponge/js-sha3' };

let bundles = 0;

function bundled({ source }: ClientWork, aliases: Aliases): Meter {
  return async () => {
    // Both builds of `--against` share the clients. An alias is resolved from the project, and so to its own build.
    const [clients, project] = [inProject('../clients'), inProject('.')];
    installClients(clients);
    const [entry, outfile] = [join(clients, 'entry.js'), join(project, `client-${bundles++}.js`)];
    writeFileSync(entry, `const bytes = (length) => new Uint8Array(length).fill(7);\n${source}`);
    const flags = Object.entries(aliases).map(([from, to]) => `--alias:${from}=${to}`);
    // esbuild's API would transfer buffers, which slows this process's typed arrays.
    const args = [entry, '--bundle', '--format=esm', '--log-level=error', `--outfile=${outfile}`, ...flags];
    execFileSync(join(project, 'node_modules/esbuild/bin/esbuild'), args, { cwd: project });
    const { work } = (await import(pathToFileURL(outfile).href)) as { work: Work };
    return timed(work, 20, 400)();
  };
}

/** What each client gains from this library, and what it would from the newest noble alone. */
export function* cases(): Iterable<Case> {
  // Only a bundle imports these. A build that lacks one must say so here, for `--against` to skip the suite.
  for (const subpath of Object.values(OURS)) createRequire(import.meta.url).resolve(subpath);
  for (const each of CLIENT_WORKS) {
    const common = { peer: AS_IT_COMES, theirs: bundled(each, {}), pairs: 25 };
    yield { ...common, work: each.name, ours: bundled(each, OURS), atLeast: each.atLeast };
    if (!each.hasOldNoble) continue;
    const newest = bundled(each, nobleAs('noble-hashes-2/sha3.js'));
    yield { ...common, work: each.name + NEWEST_NOBLE, ours: newest, mayGetSlower: true };
  }
}
