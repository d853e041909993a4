import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { INSTALLED } from './installed';

/** The zig that `KECCAK_SPONGE_ZIG` names, or else that of .ci/install, or else that on the path. Throws with none. */
export function findZig(): string {
  const installed = join(INSTALLED, 'zig/bin/zig');
  const named = process.env.KECCAK_SPONGE_ZIG || (existsSync(installed) ? installed : 'zig');
  // The compiler runs in another folder.
  const zig = named === basename(named) ? named : resolve(named);
  if (spawnSync(zig, ['version']).status === 0) return zig;
  throw new Error(
    `${zig} does not start. Run .ci/install, or set KECCAK_SPONGE_ZIG to the path of zig 0.15.`,
  );
}
