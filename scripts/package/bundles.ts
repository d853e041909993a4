// What the installed package costs in a user's bundle.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { ENTRIES, manifest } from './manifest';

const MAX_SHA3_BYTES = 8500;

interface Bundle {
  /** Minified. */
  readonly code: string;
  /** The files that put code into it. */
  readonly modules: readonly string[];
}

const hasSimd = ({ modules }: Bundle): boolean => modules.some((path) => path.includes('wasm-simd'));
const hasBigint = ({ code }: Bundle): boolean => /\bBigInt\b|Big(Ui|I)nt64|\b\d+n\b/.test(code);
const gzipped = ({ code }: Bundle): number => gzipSync(code, { level: 9 }).length;

function printSize(label: string, bundle: Bundle): void {
  const [minified, zipped] = [Buffer.byteLength(bundle.code), gzipped(bundle)].map((n) => `${n}`.padStart(7));
  console.log(`      ${label.padEnd(34)}${minified} B minified${zipped} B gzipped`);
}

function esbuildOn(
  project: string,
  contents: string,
  options: esbuild.BuildOptions,
): Bundle & esbuild.Metafile {
  const { outputFiles, metafile } = esbuild.buildSync({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    minify: true,
    format: 'esm',
    ...options,
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const modules = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
  return { code: outputFiles[0].text, modules, ...metafile };
}

async function viteOn(project: string, contents: string): Promise<Bundle> {
  const input = join(project, 'bundled.js');
  writeFileSync(input, contents);
  const { output } = (await vite.build({
    root: project,
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
  })) as vite.Rolldown.RolldownOutput;
  const modules = Object.entries(output[0].modules).filter(([, { renderedLength }]) => renderedLength > 0);
  return { code: output[0].code, modules: modules.map(([path]) => path) };
}

/** Under both bundlers, `sha3_256` alone is small, holds nothing that it does not need, and still works. */
export async function checkTreeShaking(project: string): Promise<void> {
  const bundlers = {
    esbuild: (contents: string): Bundle => esbuildOn(project, contents, {}),
    Vite: (contents: string): Promise<Bundle> => viteOn(project, contents),
  };
  for (const [name, bundle] of Object.entries(bundlers)) {
    const control = await bundle("export { digestMany, keccakP } from 'keccak-sponge';");
    assert.ok(hasSimd(control) && hasBigint(control), 'SIMD and bigint code are no longer recognized');

    const sha3 = await bundle("export { sha3_256 } from 'keccak-sponge';");
    printSize(`{ sha3_256 } by ${name}`, sha3);
    assert.ok(!hasSimd(sha3), 'It holds SIMD code');
    assert.ok(!hasBigint(sha3), 'It holds bigint code');
    assert.ok(gzipped(sha3) <= MAX_SHA3_BYTES, `It is over ${MAX_SHA3_BYTES} B:\n${sha3.modules.join('\n')}`);
    const url = `data:text/javascript,${encodeURIComponent(sha3.code)}`;
    const { sha3_256 } = (await import(url)) as typeof import('keccak-sponge');
    assert.deepEqual(Buffer.from(sha3_256('abc')), createHash('sha3-256').update('abc').digest());
  }
}

/** No file that the root entry loads, in either form, is another package's or Node's. */
export function checkRootLoadsNothing(project: string): void {
  for (const contents of ["export * from 'keccak-sponge';", "require('keccak-sponge');"]) {
    // On the neutral platform, an import of one of Node's modules is an error.
    const { inputs } = esbuildOn(project, contents, { platform: 'neutral' });
    const foreign = Object.keys(inputs).filter((path) => !path.startsWith('node_modules/keccak-sponge/'));
    assert.deepEqual(foreign, ['<stdin>']);
  }
}

/** Prints each entry's size, without the optional peers. All but `/node` must bundle for a browser. */
export function printEntrySizes(project: string): void {
  const external = Object.keys(manifest.peerDependencies);
  for (const entry of ENTRIES.filter((name) => !name.includes('/dist/'))) {
    const platform = entry.endsWith('/node') ? 'node' : 'browser';
    printSize(entry, esbuildOn(project, `export * as all from '${entry}';`, { platform, external }));
  }
}
