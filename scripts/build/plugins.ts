// Changes to what the bundler writes.
import type { Rolldown } from 'tsdown';

/** Drops the bundler's marks around each module, and indentation, since every byte is parsed at import. */
export const flushLeft: Rolldown.Plugin = {
  name: 'flush-left',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(/^\t+|^\/\/#(end)?region.*\n?/gm, '');
    }
  },
};

const FACADE = /^import \{ ([^}]+) \} from ("[^"]+");\s*export \{ ([^}]+) \};\s*$/;

/** An entry that only passes on the exports of a chunk loads faster as one list than as two. */
export const directExports: Rolldown.Plugin = {
  name: 'direct-exports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(FACADE, asOneList);
    }
  },
};

function asOneList(_: string, imports: string, chunk: string, exports: string): string {
  const pairsIn = (list: string): string[][] => list.split(', ').map((item) => item.split(' as '));
  const sources = new Map(pairsIn(imports).map(([source, local = source]) => [local, source]));
  const list = pairsIn(exports).map(([local, name = local]) => `${sources.get(local)} as ${name}`);
  return `export { ${list.join(', ')} } from ${chunk};\n`;
}

const GETTER =
  /^Object\.defineProperty\(exports, '([\w$]+)', \{\s*enumerable: true,\s*get: function \(\) \{\s*return ([\w$]+);\s*\}\s*\}\);$/gm;

/** A CommonJS chunk exports through getters, which slow each call into it. Only a `let` needs one. */
export const plainExports: Rolldown.Plugin = {
  name: 'plain-exports',
  renderChunk(code) {
    const declarations = code.matchAll(/^(?:const |(?:async )?function\*? |var (?=\S+ = class\b))([\w$]+)/gm);
    const fixed = new Set([...declarations].map(([, name]) => name));
    return code.replace(GETTER, (getter, name: string, local: string) =>
      fixed.has(local) ? `exports.${name} = ${local};` : getter,
    );
  },
};

/** For CommonJS, tsdown writes the code too, in spite of `emitDtsOnly`. */
export const declarationsOnly: Rolldown.Plugin = {
  name: 'declarations-only',
  generateBundle(_, files) {
    for (const name of Object.keys(files)) if (name.endsWith('.js')) Reflect.deleteProperty(files, name);
  },
};
