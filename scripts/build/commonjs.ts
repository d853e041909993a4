// What `require` needs besides the CommonJS build itself.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path/posix';
import { CJS, manifest, SUBPATHS } from './formats';

/** The `#` imports that the CommonJS build keeps. It inlines `#native`, so that the root works in a jest that reads no `imports`. */
export const KEPT_IMPORTS: readonly string[] = ['#fp-ts', '#launcher', '#next-turn'];

/** Marks a folder as CommonJS. Tools read `sideEffects` and `imports` from the nearest package.json only. */
function writeScope(folder: string, fields: object = {}): void {
  mkdirSync(folder, { recursive: true });
  const scope = { type: 'commonjs', sideEffects: false, ...fields };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(scope, null, 2)}\n`);
}

/** Completes the package for `require`. */
export function completeCommonJs(): void {
  const imports = JSON.stringify(Object.fromEntries(KEPT_IMPORTS.map((key) => [key, manifest.imports[key]])));
  writeScope(CJS.folder, { imports: JSON.parse(imports.replace(/dist\/([^"]+)\.mjs/g, '$1.js')) as object });

  for (const targets of new Map(SUBPATHS.map((each) => [each.default, each])).values()) {
    const { import: esm, 'module-sync': sync, default: cjs } = targets;
    // `require` of a stand-in gives its default export, as the original package does.
    if (sync !== esm) {
      writeScope(dirname(sync));
      writeFileSync(sync, `module.exports = require('${relative(dirname(sync), esm)}').default;\n`);
    }
    // On Node 20, `@vercel/nft` ignores `module-sync`, and would not deploy the file that Node then loads.
    const path = `__dirname + '/${relative(dirname(cjs), sync)}'`;
    appendFileSync(cjs, `\n// A tracer must deploy this file too.\nvoid (() => { return ${path}; });\n`);
  }
}
