import { createHash } from 'node:crypto';
import { sequenceS } from 'fp-ts/lib/Apply.js';
import { pipe } from 'fp-ts/lib/function.js';
import { foldMap } from 'fp-ts/lib/ReadonlyArray.js';
import * as S from 'fp-ts/lib/State.js';
import * as core from '../../src';
import * as fp from '../../src/fp';
import * as reference from '../../src/reference';

const { absorb, digest, pad, squeeze } = fp;

test('a tag over two parts is the KMAC of both, and verifies', () => {
  const s = pipe(core.kmac256.sponge('key', 32), absorb('header'), absorb('body'));
  const tag = reference.kmac256('key', 'headerbody', 32);
  expect(pipe(s, digest())).toEqual(tag);
  expect([tag, tag.slice(1), new Uint8Array(32)].map((t) => pipe(s, fp.verify(t)))).toEqual([
    true,
    false,
    false,
  ]);
});

test('sequenceS cuts one output into named keys', () => {
  const keys = sequenceS(S.Apply)({ enc: squeeze(32), mac: squeeze(32), iv: squeeze(12) });
  const [{ enc, mac, iv }, rest] = pipe(core.shake256.sponge(), absorb('secret'), pad, keys);
  expect(core.concat(enc, mac, iv)).toEqual(reference.shake256('secret', 76));
  expect(rest.position).toBe(76);
});

test('a trailer comes last, and a length ends the output', () => {
  const s = pipe(core.shake128.sponge(), fp.withTrailer('c'), fp.withOutputLength(20), absorb('ab'));
  expect(pipe(s, digest())).toEqual(reference.shake128('abc', 20));
});

test('the first call of a duplex is a sponge with that suffix, and keeps the options that it was made with', () => {
  const options = { suffix: 0x06 };
  const call = fp.duplexing('abc', 32, options);
  options.suffix = 0x01;
  expect(call(core.duplex({ rate: 136 }))[0]).toEqual(reference.sha3_256('abc'));
});

test('StepMonoid joins more steps than the call stack is deep', () => {
  const parts = Array.from({ length: 50_000 }, (_, i) => `${i}`);
  const hash = pipe(core.sha3_256.sponge(), foldMap(fp.StepMonoid)(absorb)(parts), digest(), core.toHex);
  expect(hash).toBe(createHash('sha3-256').update(parts.join('')).digest('hex'));
});

test('steps are made by map and applied by map', () => {
  const [step] = ['abc'].map(absorb);
  expect([core.sha3_256.sponge()].map(step).map(pad).map(digest())).toEqual([reference.sha3_256('abc')]);
});

test('SpongeEq tells sponges apart, also where their next output is the same', () => {
  const s = core.shake128.sponge();
  const spent = (key: string) => pipe(core.kmac128.sponge(key, 8), pad, squeeze(8))[1];
  // This function gives zeros for ever, so these two differ in their position alone.
  const zeros = pad(
    core.customSponge({ permute: () => new Uint8Array(8), state: new Uint8Array(8), rate: 4 }),
  );
  expect(fp.SpongeEq.equals(s, core.shake128.sponge())).toBe(true);
  expect(fp.SpongeEq.equals(spent('a'), spent('b'))).toBe(false);
  expect(fp.SpongeEq.equals(spent('a'), spent('a'))).toBe(true);
  const mute = fp.withOutputLength(0)(s);
  expect(fp.SpongeEq.equals(absorb('a')(mute), absorb('b')(mute))).toBe(false);
  expect(fp.SpongeEq.equals(s, core.keccakSponge({ rate: 168, suffix: 0x1f }))).toBe(false);
  expect(fp.SpongeEq.equals(s, fp.withOutputLength(500)(s))).toBe(false);
  expect(fp.SpongeEq.equals(s, pad(s))).toBe(false);
  expect(fp.SpongeEq.equals(zeros, squeeze(1)(zeros)[1])).toBe(false);
  expect(fp.SpongeEq.equals(absorb('a')(s), absorb('b')(s))).toBe(false);
});

test('the result of no steps can be wiped, and its start stays usable', () => {
  const start = core.tuplehash128.sponge(32);
  core.wipe(fp.StepMonoid.empty(start));
  expect(core.digest(start)).toEqual(reference.tuplehash128([], 32));
});
