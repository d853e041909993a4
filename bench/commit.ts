// Builds another commit, once, in a folder that git ignores.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedVersion } from './setting';

const CACHE = 'reports/bench';

/** The part of package-lock.json that names versions. The key '' is the package itself. */
interface Lock {
  readonly packages: Record<string, { version?: string; dependencies?: object; devDependencies?: object }>;
}

/** The hash of the commit that `revision` names, if it names one. */
export function findCommit(revision: string): string | undefined {
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`];
  try {
    return execFileSync('git', args, { encoding: 'utf8' }).trim();
  } catch {
    return undefined;
  }
}

/** Builds `commit` with its own build script, and returns the folder of its package.json. */
export function buildCommit(commit: string): string {
  const root = join(CACHE, commit);
  const stamp = join(root, '.built');
  const isUsable = (): boolean =>
    existsSync(join(root, 'node_modules/.package-lock.json')) || oursWillDo(root);
  if (existsSync(stamp) && isUsable()) return root;

  console.error(`Building ${commit} in ${CACHE}.`);
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  const archive = execFileSync('git', ['archive', commit], { maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-f', '-', '-C', root], { input: archive });
  const npm = (args: string): unknown => execSync(`npm ${args}`, { cwd: root, stdio: ['ignore', 2, 2] });
  if (!oursWillDo(root)) npm('ci --ignore-scripts');
  npm('run --silent build');
  writeFileSync(stamp, '');
  return root;
}

// The cache is inside the repository, so a commit with no node_modules finds ours.
function oursWillDo(root: string): boolean {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')) as Lock;
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every(
    (name) => installedVersion(name) === packages[`node_modules/${name}`].version,
  );
}
