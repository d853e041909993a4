// What the installed package costs in a user's bundle.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import loadWabt from 'wabt';
import { type Bundler, runEsbuild } from './bundlers';
import { ENTRIES, manifest } from './manifest';

const MAX_SHA3_BYTES = 10_000;
const MAX_HEX_BYTES = 1500;

// A list of bytes that starts with WebAssembly's magic number.
const WASM_MODULE = /\[0,97,115,109,[\d,]+\]/g;
const wabt = await loadWabt();

function hasSimd(code: string): boolean {
  const modules = [...code.matchAll(WASM_MODULE)].map(([list]) =>
    Uint8Array.from(JSON.parse(list) as number[]),
  );
  return modules.some((bytes) => wabt.readWasm(bytes, {}).toText({}).includes('v128'));
}

const hasBigint = (code: string): boolean => /\bBigInt\b|Big(Ui|I)nt64|\b\d+n\b/.test(code);
const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;

function printSize(label: string, code: string): void {
  const [minified, zipped] = [Buffer.byteLength(code), gzipped(code)].map((n) => `${n}`.padStart(7));
  console.log(`      ${label.padEnd(34)}${minified} B minified${zipped} B gzipped`);
}

/** `sha3_256` alone is small, holds nothing that it does not need, and still works. */
export async function checkTreeShaking(project: string, bundle: Bundler): Promise<void> {
  const control = await bundle(project, "export { digestMany, keccakP } from 'keccak-sponge';");
  assert.ok(hasSimd(control) && hasBigint(control), 'SIMD and bigint code are no longer recognized');

  const sha3 = await bundle(project, "export { sha3_256 } from 'keccak-sponge';");
  printSize('{ sha3_256 }', sha3);
  assert.ok(!hasSimd(sha3), 'It holds SIMD code');
  assert.ok(!hasBigint(sha3), 'It holds bigint code');
  assert.ok(gzipped(sha3) <= MAX_SHA3_BYTES, `It is over ${MAX_SHA3_BYTES} B`);
  const url = `data:text/javascript,${encodeURIComponent(sha3)}`;
  const { sha3_256 } = (await import(url)) as typeof import('keccak-sponge');
  assert.deepEqual(Buffer.from(sha3_256('abc')), createHash('sha3-256').update('abc').digest());

  // The core is one file, so whatever a bundler cannot drop from it is in every bundle, even this one.
  const hex = await bundle(project, "export { toHex } from 'keccak-sponge';");
  printSize('{ toHex }', hex);
  assert.ok(gzipped(hex) <= MAX_HEX_BYTES, 'A top-level statement of the core seems to have a side effect');
}

/** No file that the root entry loads, in either form, is another package's or Node's. */
export function checkRootLoadsNothing(project: string): void {
  for (const contents of ["export * from 'keccak-sponge';", "require('keccak-sponge');"]) {
    // On the neutral platform, an import of one of Node's modules is an error.
    const { inputs } = runEsbuild(project, contents, { platform: 'neutral' });
    const foreign = inputs.filter((path) => !path.startsWith('node_modules/keccak-sponge/'));
    assert.deepEqual(foreign, ['<stdin>']);
  }
}

/** Prints each entry's size, without the optional peers. All but `/node` must bundle for a browser. */
export function printEntrySizes(project: string): void {
  const external = Object.keys(manifest.peerDependencies);
  for (const entry of ENTRIES.filter((name) => !name.includes('/dist/'))) {
    const platform = entry.endsWith('/node') ? 'node' : 'browser';
    printSize(entry, runEsbuild(project, `export * as all from '${entry}';`, { platform, external }).code);
  }
}
