// The subpaths under the `node` condition. Each loads src/accelerated.ts, and is then the usual entry.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path/posix';
import { acceleratedTargets, type Format } from './formats';

/** Writes a twin for each subpath that has one in package.json. */
export function writeAcceleratedEntries(format: Format): void {
  const root = `./${format.folder}/accelerated${format.extensions.js}`;
  for (const { twin, usual } of acceleratedTargets(format)) {
    if (twin === root) continue;
    const [first, entry] = [relative(dirname(twin), root), `./${basename(usual)}`].map((path) => `"${path}"`);
    const hasDefault = / as default\b|^export default\b/m.test(readFileSync(usual, 'utf8'));
    const lines =
      format.name === 'cjs'
        ? [`require(${first});`, `module.exports = require(${entry});`]
        : [
            `import ${first};`,
            `export * from ${entry};`,
            ...(hasDefault ? [`export { default } from ${entry};`] : []),
          ];
    writeFileSync(twin, `${lines.join('\n')}\n`);
  }
}
