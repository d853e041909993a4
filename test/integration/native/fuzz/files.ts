// `digestFile`, against WebAssembly, and on files that end early or cannot be read.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { closeSync, openSync } from 'node:fs';
import { STATE_SIZE } from '../../../../src/core/backend/kernel';
import { assertSame } from './assertions';
import { outcomeOf } from './expected';
import { between, oneIn, pick, randomBytes, randomRate } from './random';
import { kernels } from './setup';
import { openFileOf } from './temporary';

const MIB = 1 << 20;
const CONTENT = randomBytes(5 * MIB + 77);

async function digests(...args: Parameters<typeof kernels.digestFile>): Promise<Uint8Array> {
  return new Uint8Array((await kernels.digestFile(...args)) ?? assert.fail('digestFile gave nothing.'));
}

async function checkRandomLeaves(file: number): Promise<void> {
  const [rate, rounds, suffix] = [randomRate(), pick(12, 24, between(0, 30)), between(0, 255)];
  const length = pick(32, 64, between(0, STATE_SIZE));
  const size = Math.min(rate * 500, pick(8192, between(1, 400), between(1, 70_000)));
  const present = between(0, Math.min(300, Math.floor((rate * 3000) / size)));
  const isShort = oneIn(3);
  const atEnd = CONTENT.length - present * size;
  const position = isShort ? atEnd - between(0, size - 1) : pick(0, atEnd, between(0, atEnd));
  const count = isShort ? present + between(1, 20) : present;

  const steps = { rate, offset: 0, suffix, outputLength: length };
  const expected = new Uint8Array(present * length);
  for (let i = 0, at = position; i < present; i++, at += size) {
    expected.set(
      outcomeOf(steps, rounds, new Uint8Array(STATE_SIZE), CONTENT.subarray(at, at + size)).output,
      i * length,
    );
  }
  const args = [file, position, count, size, rate, rounds, suffix, length] as const;
  const actual = await digests(...args);
  // A short file may stop it after any whole leaf.
  const wanted = isShort && length > 0 ? actual.length - (actual.length % length) : expected.length;
  assertSame(actual, expected.subarray(0, wanted), `digestFile(${args.join(', ')})`);
}

/** The largest leaves do not fit WebAssembly's memory, so OpenSSL gives their SHA3-256. */
async function checkLimits(file: number): Promise<void> {
  for (const [count, size] of [
    [2, 2 * MIB],
    [65536, 1],
  ]) {
    const leaves = Array.from({ length: count }, (_, i) => CONTENT.subarray(i * size, (i + 1) * size));
    const expected = Buffer.concat(leaves.map((leaf) => createHash('sha3-256').update(leaf).digest()));
    assertSame(
      await digests(file, 0, count, size, 136, 24, 6, 32),
      expected,
      `${count} leaves of ${size} bytes`,
    );
  }
}

async function checkUnreadable(): Promise<void> {
  const cases: Record<string, () => [file: number, position: number]> = {
    'an empty file': () => [openFileOf(new Uint8Array()), 0],
    'a file of less than a leaf': () => [openFileOf(randomBytes(99)), 0],
    'the last position': () => [openFileOf(randomBytes(999)), Number.MAX_SAFE_INTEGER],
    'a file open for writing': () => [openFileOf(randomBytes(999), 'a'), 0],
    'a folder': () => [openSync('.', 'r'), 0],
    'a closed descriptor': () => {
      const file = openFileOf(randomBytes(999));
      closeSync(file);
      return [file, 0];
    },
  };
  for (const [name, open] of Object.entries(cases)) {
    assertSame(await digests(...open(), 3, 100, 168, 12, 11, 32), new Uint8Array(), name);
  }
}

/** Several readings run at once, as they do in the library. */
export async function files(): Promise<void> {
  const file = openFileOf(CONTENT);
  await Promise.all(Array.from({ length: 150 }, () => checkRandomLeaves(file)));
  await checkLimits(file);
  await checkUnreadable();
}
