// Real clients in a bundle for the web, with the recipes' alias and as they come.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installClients } from '../../test/integration/clients/install';
import { AS_IT_COMES, CLIENT_WORKS, NEWEST_NOBLE } from '../client-works';
import { PROJECT, SCRATCH } from '../processes';
import type { Row, Side } from '../row';
import { timed, type Work } from '../timing';

const nobleAs = (target: string): string[] => [
  `@noble/hashes/sha3=${target}`,
  `@noble/hashes/sha3.js=${target}`,
];
const OURS = [...nobleAs('keccak-sponge/noble/sha3'), 'js-sha3=keccak-sponge/js-sha3'];

let bundles = 0;

function bundled(source: string, aliases: readonly string[]): Side {
  return async () => {
    // Both builds of `--against` share the clients. An alias is resolved from the project, and so to its own build.
    installClients(join(SCRATCH, 'clients'));
    const [entry, outfile] = [join(SCRATCH, 'clients/entry.js'), join(PROJECT, `client-${bundles++}.js`)];
    writeFileSync(entry, `const bytes = (length) => new Uint8Array(length).fill(7);\n${source}`);
    const flags = aliases.map((alias) => `--alias:${alias}`);
    // esbuild's API would transfer buffers, which slows this process's typed arrays.
    const args = [entry, '--bundle', '--format=esm', '--log-level=error', `--outfile=${outfile}`, ...flags];
    execFileSync(join(SCRATCH, 'node_modules/esbuild/bin/esbuild'), args, { cwd: PROJECT });
    const { work } = (await import(pathToFileURL(outfile).href)) as { work: Work };
    return timed(work, 20, 400)();
  };
}

/** What each client gains from this library, and what it would from the newest noble alone. */
export const rows = CLIENT_WORKS.flatMap(({ name, source, atLeast, hasOldNoble }): Row[] => {
  const original = { peer: AS_IT_COMES, theirs: bundled(source, []) };
  const withOurs = { work: name, ours: bundled(source, OURS), ...original, atLeast };
  const newest = bundled(source, nobleAs('noble-hashes-2/sha3.js'));
  return hasOldNoble ? [withOurs, { work: name + NEWEST_NOBLE, ours: newest, ...original }] : [withOurs];
});
