// Changes to what the bundler writes.
import type { Rolldown } from 'tsdown';

const LONG_LIST = /= \[([\d,\s]{2000,}?),?\s*\];/g;

/** An engine reads a long list of numbers, such as a WebAssembly module, faster as JSON than as code. */
export const listsAsJson: Rolldown.Plugin = {
  name: 'lists-as-json',
  renderChunk: (code) =>
    code.replace(
      LONG_LIST,
      (_, list: string) => `= /* @__PURE__ */ JSON.parse('[${list.replace(/\s/g, '')}]');`,
    ),
};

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
