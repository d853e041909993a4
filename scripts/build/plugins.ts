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

/** The bundler inlines a constant only if it is exported. No file of these two folders is an entry, so none shows. */
export const inlineNumbers: Rolldown.Plugin = {
  name: 'inline-numbers',
  transform: {
    filter: { id: /src[\\/](bytes|kernel)[\\/]/ },
    handler: (code) => code.replace(/^const [A-Z_]+ = (0x[\da-f]+|\d+);$/gm, 'export $&'),
  },
};

const ENTRY = /^import \{ ([^}]+) \} from ("[^"]+");\n([^]*)^export \{ ([^}]+) \};\s*$/m;

/** An entry whose exports are all those of one chunk loads faster if it passes them on without importing them. */
export const directExports: Rolldown.Plugin = {
  name: 'direct-exports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && file.isEntry) file.code = file.code.replace(ENTRY, passingOn);
    }
  },
};

function passingOn(whole: string, imports: string, chunk: string, body: string, exports: string): string {
  const pairsIn = (list: string): string[][] => list.split(', ').map((item) => item.split(' as '));
  const sources = new Map(pairsIn(imports).map(([source, local = source]) => [local, source]));
  const exported = pairsIn(exports);
  if (!exported.every(([local]) => sources.has(local))) return whole;
  // A name that the body has for something else is merely imported in vain.
  const words = new Set(body.match(/[\w$]+/g));
  const used = [...sources].flatMap(([local, source]) => (words.has(local) ? `${source} as ${local}` : []));
  const list = exported.map(([local, name = local]) => `${sources.get(local)} as ${name}`);
  const start = used.length > 0 ? `import { ${used.join(', ')} } from ${chunk};\n` : '';
  return `${start}${body}export { ${list.join(', ')} } from ${chunk};\n`;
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
