// Builds dist/native/, and tells the library what each file there must be.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { checksumOf } from '../../src/core/backend/native/checksum';
import { compileAddon } from './compile';
import { hostCompiler, type Target, TARGETS, zigCompiler } from './targets';

const FOLDER = 'dist/native';

const pathOf = (target: Target): string => `${FOLDER}/${target}.node`;

/** For a release, where any failure is an error. */
async function buildAll(zig: string): Promise<readonly Target[]> {
  for (const target of TARGETS)
    await compileAddon(target, zigCompiler(zig, target), pathOf(target), ['-Werror']);
  return TARGETS;
}

/** For a clone, where the addon is optional. */
async function buildForHost(): Promise<readonly Target[]> {
  const host = `${process.platform}-${process.arch}`;
  const target = TARGETS.find((name) => name === host);
  const command = process.env.CC || (process.platform === 'win32' ? 'clang' : 'cc');
  let reason = `there is none for ${host}`;
  try {
    if (target) return await compileAddon(target, hostCompiler(command), pathOf(target)).then(() => [target]);
  } catch (error) {
    const { code, stderr } = error as { code?: unknown; stderr?: string };
    const said = /^.*error.*$/im.exec(stderr ?? '')?.[0] ?? `status ${code}`;
    reason = code === 'ENOENT' ? `there is no C compiler named ${command}` : `${command} failed (${said})`;
  }
  console.warn(
    `keccak-sponge: the native accelerator is not built, as ${reason}. WebAssembly does the work.`,
  );
  return [];
}

function sizeAndChecksum(target: Target): [number, string] {
  const file = readFileSync(pathOf(target));
  const words = new Int32Array((file.length >> 2) + 1);
  new Uint8Array(words.buffer).set(file);
  return [file.length, checksumOf(words)];
}

/** Builds every target if `KECCAK_SPONGE_ZIG` names a zig, and otherwise this machine's, if it can. */
export async function buildAddons(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const zig = process.env.KECCAK_SPONGE_ZIG;
  const built = await (zig ? buildAll(zig) : buildForHost());
  const files = JSON.stringify(Object.fromEntries(built.map((target) => [target, sizeAndChecksum(target)])));
  writeFileSync(
    'src/core/backend/native/files.built.ts',
    `/** The size and checksum of each target's addon. */\nexport const ADDONS: Partial<Record<string, readonly [number, string]>> = ${files};\n`,
  );
}
