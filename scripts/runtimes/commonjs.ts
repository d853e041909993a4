import { buildSync } from 'esbuild';

/** Writes `entry` as one CommonJS script, in which even `import()` of the package is a `require`. */
export function bundleAsCommonJs(entry: string, outfile: string): void {
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node18',
    supported: { 'dynamic-import': false },
  });
}
