// The two formats of the library, and the entries that package.json names in each.
import { readFileSync } from 'node:fs';

/** One format of the library. */
export interface Format {
  readonly name: 'esm' | 'cjs';
  readonly folder: string;
  readonly extensions: { readonly js: string; readonly dts: string };
}

/** What `import` gets, and `require` too wherever it can load an ES module. */
export const ESM: Format = { name: 'esm', folder: 'dist', extensions: { js: '.mjs', dts: '.d.mts' } };

/** What `require` gets elsewhere. create-react-app takes a `.cjs` file for an asset, so these files end in `.js`. */
export const CJS: Format = { name: 'cjs', folder: 'dist/cjs', extensions: { js: '.js', dts: '.d.ts' } };

/** The targets of one subpath. `module-sync` is for a `require` that can load an ES module. */
export type Targets = Readonly<Record<'import' | 'module-sync' | 'default', string>>;

interface Manifest {
  readonly exports: Record<string, Targets | string>;
  readonly imports: Record<string, Record<string, string>>;
}

/** package.json. */
export const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;

/** The targets of each subpath that holds code. */
export const SUBPATHS: readonly Targets[] = Object.values(manifest.exports).filter(
  (targets) => typeof targets !== 'string',
);

/** The source file of a target. dist/ has the layout of src/. */
export function sourceOf(target: string): string {
  return target.replace(/^\.\/dist\/(?:cjs\/)?(.*)\.m?js$/, 'src/$1.ts');
}

/** The source file behind each subpath. */
export function publicEntries({ name }: Format): string[] {
  return [...new Set(SUBPATHS.map((targets) => sourceOf(name === 'esm' ? targets.import : targets.default)))];
}
