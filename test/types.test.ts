// `npm run typecheck` fails if a line under `@ts-expect-error` compiles. Jest checks that each also throws.
import * as lib from '../src/index';
import * as strobe from '../src/strobe/index';
import * as merlin from '../src/strobe/merlin';
import { thrownBy } from './support/core/refusals';

const { absorb, digest, pad, squeeze } = lib;

test('a mistake that the types catch is also caught at run time', () => {
  const absorbing = lib.shake128.sponge();
  const squeezing = pad(absorbing);
  const duplex = lib.duplex({ rate: 8 });
  const [exchange, transcript] = [strobe.start(''), merlin.start('')];
  const generator = merlin.rng(transcript, { witnesses: [], entropy: new Uint8Array(32) });
  const mistakes: Record<string, (() => unknown)[]> = {
    PHASE: [
      // @ts-expect-error: absorb after pad
      () => absorb(squeezing, ''),
      // @ts-expect-error: pad twice
      () => pad(squeezing),
      // @ts-expect-error: squeeze before pad
      () => squeeze(absorbing, 1),
      // @ts-expect-error: the phase is not known
      () => squeeze(absorbing as lib.Sponge, 1),
      // @ts-expect-error: a trailer after pad
      () => lib.withTrailer(squeezing, ''),
      // @ts-expect-error: a batch in the wrong phase
      () => lib.squeezeMany([absorbing], 1),
      // @ts-expect-error: a duplex object is no sponge
      () => digest(duplex, 1),
      // @ts-expect-error: a sponge is no duplex object
      () => lib.duplexing(absorbing, '', 1),
      // @ts-expect-error: the result has the phase that was named
      () => absorb(lib.importState(lib.exportState(squeezing), 'squeezing'), ''),
    ],
    INPUT: [
      // @ts-expect-error: a number is no input
      () => lib.sha3_256(1),
      // @ts-expect-error: nor is a plain array
      () => lib.sha3_256([1]),
      // @ts-expect-error: an XOF needs a length
      () => lib.shake128(''),
      // @ts-expect-error: KMAC binds its length from the start
      () => lib.kmac128.sponge('key'),
      // @ts-expect-error: KMACXOF has none
      () => lib.kmacxof128.sponge('key', 32),
      // @ts-expect-error: blockSize has no default
      () => lib.parallelhash128('', 32, {}),
      // @ts-expect-error: a tag is bytes
      () => lib.verify(lib.sha3_256.sponge(), 'tag'),
      // @ts-expect-error: so is what toHex takes
      () => lib.toHex('text'),
      // @ts-expect-error: HMAC needs a fixed hash
      () => lib.hmac(lib.shake128, 'key', ''),
      // @ts-expect-error: lanes are bigints
      () => lib.keccakP(Array<number>(25).fill(0)),
      // @ts-expect-error: bytes are no list of items
      () => lib.tuplehash128(Uint8Array.of(1), 32),
      // @ts-expect-error: a transcript is no STROBE value
      () => strobe.prf(transcript, 1),
      // @ts-expect-error: nor is a generator
      () => strobe.prf(generator, 1),
      // @ts-expect-error: nor is a sponge
      () => strobe.prf(duplex, 1),
      // @ts-expect-error: a generator never becomes a transcript again
      () => merlin.challenge(generator, '', 1),
      // @ts-expect-error: nor does a STROBE value
      () => merlin.append(exchange, '', ''),
      // @ts-expect-error: a transcript gives no nonces
      () => merlin.random(transcript, 1),
      // @ts-expect-error: nor does a STROBE value
      () => merlin.random(exchange, 1),
      // @ts-expect-error: none of them is a sponge
      () => absorb(transcript, ''),
      // @ts-expect-error: or shows its state
      () => lib.stateOf(generator),
    ],
    UNSUPPORTED: [
      // @ts-expect-error: a restored cipher state is a reused nonce
      () => lib.exportState(exchange),
    ],
    OPTION: [
      // @ts-expect-error: a tag is checked whole
      () => strobe.recvMac(exchange, new Uint8Array(8), 8, { more: true }),
      // @ts-expect-error: SHAKE has no customization
      () => lib.shake128('', 1, { customization: 'x' }),
      // @ts-expect-error: a misspelt key
      () => lib.cshake128('', 1, { customisation: 'x' }),
      // @ts-expect-error: a duplex object takes its suffix in each call
      () => lib.duplex({ rate: 8, suffix: 1 }),
    ],
  };
  for (const [code, calls] of Object.entries(mistakes)) {
    for (const call of calls) expect(thrownBy(call).code).toBe(`ERR_SPONGE_${code}`);
  }
});

test('what is read-only in the types is so at run time', () => {
  const s = lib.shake128.sponge();
  // @ts-expect-error: read-only
  expect(() => (s.position = 1)).toThrow(TypeError);
  // @ts-expect-error: read-only
  expect(() => (s.params.rate = 1)).toThrow(TypeError);
  // @ts-expect-error: read-only
  expect(() => (lib.zeroState[0] = 1n)).toThrow(TypeError);
});

test('results fit where users put them', async () => {
  const hash: lib.Hash = lib.sha3_256;
  const xof: lib.Xof = lib.shake128;
  const bytes: lib.Bytes = xof('', hash.params.outputLength);
  const state: lib.KeccakState = lib.keccakP(lib.zeroState.map((lane) => lane));
  const next = (s: lib.Sponge): lib.Squeezing => (s.phase === 'absorbing' ? pad(s) : s);
  const error: unknown = thrownBy(() => lib.fromHex('z'));
  const code: lib.SpongeErrorCode | undefined = lib.isSpongeError(error) ? error.code : undefined;

  expect((await crypto.subtle.digest('SHA-256', bytes)).byteLength).toBe(32);
  expect([state.length, next(xof.sponge()).phase, code]).toEqual([25, 'squeezing', 'ERR_SPONGE_FORMAT']);
});
