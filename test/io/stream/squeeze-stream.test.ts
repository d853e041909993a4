import { createHash } from 'node:crypto';
import { KeccakMode } from '../../../src/core/sponge/modes/keccak';
import * as lib from '../../../src/index';
import { squeezeStream } from '../../../src/io/stream/index';
import { expectedSha3, MIB, sleep } from '../../support/async';

const s = lib.pad(lib.absorb(lib.shake128.sponge(), 'abc'));
const shake = (outputLength: number) => createHash('shake128', { outputLength }).update('abc').digest();
const readAll = async (stream: ReadableStream) => Buffer.from(await new Response(stream).arrayBuffer());

test.each([0, 1, 65536, 65537, MIB + 3])('gives %d bytes', async (length) => {
  expect((await readAll(squeezeStream(s, length))).equals(shake(length))).toBe(true);
});

test('by default gives what is left of a fixed output', async () => {
  const [rest] = lib.squeeze(lib.pad(lib.sha3_256.sponge()), 5);
  expect((await readAll(squeezeStream(rest))).toString('hex')).toBe(expectedSha3('').slice(10));
});

test('without end, squeezes only as it is read, and lets timers run', async () => {
  const squeezes = jest.spyOn(KeccakMode.prototype, 'squeeze');
  const reader = squeezeStream(s).getReader();
  await sleep(20);
  expect(squeezes.mock.calls.length).toBeLessThanOrEqual(2);
  squeezes.mockRestore();
  const chunks = [];
  for (const signal = AbortSignal.timeout(5); !signal.aborted;) chunks.push((await reader.read()).value!);
  await reader.cancel();
  const output = Buffer.concat(chunks);
  expect(output.equals(shake(output.length))).toBe(true);
});

test.each<[string, any[]]>([
  ['PHASE', [lib.shake128.sponge()]],
  ['INPUT', [{}]],
  ['RANGE', [s, -1]],
  ['RANGE', [lib.pad(lib.sha3_256.sponge()), 33]],
  ['OPTION', [s, 1, {}]],
])('throws %s at once (%#)', (code, args) => {
  expect(() => (squeezeStream as any)(...args)).toThrow(
    expect.objectContaining({
      code: `ERR_SPONGE_${code}`,
      message: expect.stringMatching(/^squeezeStream: /),
    }),
  );
});
