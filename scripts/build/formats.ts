// The two forms of the library, and where each goes.
import { readFileSync, writeFileSync } from 'node:fs';

/** One form of the library. */
export interface Format {
  readonly name: 'esm' | 'cjs';
  readonly folder: string;
  readonly extensions: { readonly js: string; readonly dts: string };
}

/** What `import` gets. */
export const ESM: Format = { name: 'esm', folder: 'dist', extensions: { js: '.mjs', dts: '.d.mts' } };

/** What `require` gets. create-react-app takes a `.cjs` file for an asset, so these are `.js` in a scope of their own. */
export const CJS: Format = { name: 'cjs', folder: 'dist/cjs', extensions: { js: '.js', dts: '.d.ts' } };

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, unknown>;

/** package.json's `imports` names the ESM files. This is its twin, for the folder of the CommonJS ones. */
const commonJsImports = JSON.stringify(manifest.imports).replace(/dist\/([^"]+)\.mjs/g, '$1.js');

function sourcesOf(targets: unknown, { folder, extensions }: Format): string[] {
  const target = new RegExp(`${folder}/([^"]+)\\${extensions.js}"`, 'g');
  return [...new Set([...JSON.stringify(targets).matchAll(target)].map(([, path]) => `src/${path}.ts`))];
}

/** The source file behind each subpath. */
export function publicEntries(format: Format): string[] {
  return sourcesOf(manifest.exports, format).filter((source) => !source.endsWith('accelerated.ts'));
}

/** Each target of the `node` condition, and the one that it stands in for. */
export function acceleratedTargets({ name }: Format): { twin: string; usual: string }[] {
  const subpaths = Object.values(manifest.exports as Record<string, Record<string, Record<string, string>>>);
  return subpaths.flatMap((subpath) => {
    const targets = subpath[name === 'esm' ? 'import' : 'require'];
    return targets?.node ? { twin: targets.node, usual: targets.default } : [];
  });
}

/** The source file behind each target of a `#` import. */
export const PRIVATE_ENTRIES: readonly string[] = sourcesOf(manifest.imports, ESM);

/** Marks the folder as CommonJS. Tools read `sideEffects` and `imports` from the nearest package.json only. */
export function writeCommonJsScope(): void {
  const imports: unknown = JSON.parse(commonJsImports);
  const scope = { type: 'commonjs', sideEffects: manifest.sideEffects, imports };
  writeFileSync(`${CJS.folder}/package.json`, `${JSON.stringify(scope, null, 2)}\n`);
}
