// publint's verdict on the tarball.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { type Message, publint } from 'publint';
import { formatMessage } from 'publint/utils';

// publint says that Node reads `imports` only from the root package.json. Node reads it from the nearest one, as
// each `require` of `/threads` in these checks shows.
const isMistaken = (message: Message): boolean =>
  message.code === 'NESTED_PACKAGE_JSON_FIELD_IGNORED' && message.args.field === 'imports';

/** publint has no error and no warning. */
export async function checkWithPublint(tarball: string): Promise<void> {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, level: 'warning' });
  const complaints = messages.filter((message) => !isMistaken(message));
  assert.deepEqual(
    complaints.map((message) => formatMessage(message, pkg)),
    [],
  );
}
