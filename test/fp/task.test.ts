import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import * as E from 'fp-ts/lib/Either.js';
import { pipe } from 'fp-ts/lib/function.js';
import * as TE from 'fp-ts/lib/TaskEither.js';
import { sha3_256 } from '../../src';
import { absorbStream, digest } from '../../src/fp';
import * as reference from '../../src/reference';

const s = sha3_256.sponge();

test('nothing is opened until the task runs, and each run opens anew', async () => {
  const open = jest.fn(() => ['a', 'bc'].values());
  const task = pipe(s, absorbStream(open), TE.map(digest()));
  expect(open).not.toHaveBeenCalled();
  expect([await task(), await task()]).toEqual(Array(2).fill(E.right(reference.sha3_256('abc'))));
  expect(open).toHaveBeenCalledTimes(2);
});

test('progress is reported', async () => {
  const positions: number[] = [];
  await absorbStream(() => ['abc'], { onProgress: ({ position }) => void positions.push(position) })(s)();
  expect(positions.at(-1)).toBe(3);
});

test("a source's error is the Left, with its code", async () => {
  const result = await absorbStream(() => createReadStream(join(__dirname, 'missing')))(s)();
  expect(result).toMatchObject({ left: { code: 'ENOENT' } });
});

test('so is an error of open itself', async () => {
  const error = new Error('cannot open');
  const open = () => {
    throw error;
  };
  expect(await absorbStream(open)(s)()).toEqual(E.left(error));
});

test('an abort is a Left, and a reason that is no Error becomes its cause', async () => {
  const aborted = (reason?: unknown) => absorbStream(() => ['a'], { signal: AbortSignal.abort(reason) })(s)();
  expect(await aborted()).toMatchObject({ left: { name: 'AbortError' } });
  expect(await aborted('enough')).toMatchObject({ left: { name: 'Error', cause: 'enough' } });
});

test('a source in place of open, or an unknown option, is refused before there is a sponge', () => {
  expect(() => absorbStream(['a'] as any)).toThrow(expect.objectContaining({ code: 'ERR_SPONGE_INPUT' }));
  expect(() => absorbStream(() => [], { threads: 2 } as any)).toThrow('unknown key "threads"');
});
