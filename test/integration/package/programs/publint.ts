// Prints publint's errors and warnings about the tarball that is its argument.
import { readFileSync } from 'node:fs';
import { type Message, publint } from 'publint';
import { formatMessage } from 'publint/utils';

function isMistaken(message: Message): boolean {
  // Node reads `imports` from the nearest package.json, not only the root's, as each `require` of `/threads` here shows.
  if (message.code === 'NESTED_PACKAGE_JSON_FIELD_IGNORED') return message.args.field === 'imports';
  // Only a bundler's `require` reaches a stand-in's `module` target, which is one line of CommonJS around the ES module.
  return message.code === 'EXPORTS_MODULE_SHOULD_BE_ESM' && /^\.\/(js-sha3|sha3|jssha)/.test(message.path[1]);
}

const pack = { tarball: new Uint8Array(readFileSync(process.argv[2])).buffer };
const { messages, pkg } = await publint({ pack, level: 'warning' });
for (const message of messages) if (!isMistaken(message)) console.log(formatMessage(message, pkg));
