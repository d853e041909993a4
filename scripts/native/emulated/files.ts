// What can be checked of an installed release without running it. `root` is the package's folder.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { run } from '../../package/run';
import { findZig } from '../../runtimes/zig';
import { compileAddon } from '../compile';
import { type Target, TARGETS, zigCompiler } from '../targets';
import { readMachO } from './mach-o';

const pathOf = (root: string, target: Target): string => join(root, 'dist/native', `${target}.node`);

/** It holds each target's addon, and nothing that npm would run or compile at install. Prints their sizes. */
export function checkContents(root: string): void {
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' });
  const native = files.filter((file) => /^dist\/native\/|\.(node|gyp)$/.test(file));
  assert.deepEqual(native.sort(), TARGETS.map((target) => `dist/native/${target}.node`).sort());
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { scripts: object };
  assert.deepEqual(
    Object.keys(scripts).filter((name) => /^(pre|post)?install$/.test(name)),
    [],
  );
  for (const target of TARGETS) {
    const file = readFileSync(pathOf(root, target));
    const [size, zipped] = [file, gzipSync(file, { level: 9 })].map(({ length }) => `${length}`.padStart(7));
    console.log(`      ${target.padEnd(14)}${size} B${zipped} B gzipped`);
  }
}

/** A build from the checkout's own folder, with nothing of the first in zig's cache, gives the same bytes. */
export async function checkReproducible(root: string, scratch: string): Promise<void> {
  process.env.ZIG_GLOBAL_CACHE_DIR = process.env.ZIG_LOCAL_CACHE_DIR = join(scratch, 'zig-cache');
  const [zig, again] = [findZig(), join(scratch, 'again.node')];
  for (const target of TARGETS) {
    await compileAddon(target, zigCompiler(zig, target), again);
    assert.ok(readFileSync(again).equals(readFileSync(pathOf(root, target))), `${target} differs`);
  }
}

/** The files for Linux name no library and no version of a symbol, so that each can serve glibc and musl. */
export function checkNeedNoLibc(root: string): void {
  for (const target of ['linux-x64', 'linux-arm64'] as const) {
    const dynamic = run('.', 'readelf', '--dynamic', pathOf(root, target));
    assert.match(dynamic, /\(SYMTAB\)/);
    assert.doesNotMatch(dynamic, /\((NEEDED|VERNEED|VERSYM)\)/);
  }
}

/** The files for macOS are libraries for the right processor, and export the entry of Node-API. */
export function checkMachO(root: string): void {
  for (const arch of ['x64', 'arm64'] as const) {
    const { cpu, exports, isSigned } = readMachO(readFileSync(pathOf(root, `darwin-${arch}`)));
    assert.equal(cpu, arch);
    assert.ok(exports.includes('_napi_register_module_v1'), `darwin-${arch} exports ${exports.join(', ')}`);
    assert.ok(isSigned || arch === 'x64', 'macOS on Arm runs no code without a signature');
  }
}
