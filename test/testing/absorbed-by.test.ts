import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { sha3_256 as jsSha3 } from '../../src/compat/js-sha3/index';
import { toNoble } from '../../src/compat/noble/index';
import { observer } from '../../src/core/sponge/observer';
import { id } from '../../src/ethereum';
import * as inPlace from '../../src/in-place';
import * as k from '../../src/index';
import * as sample from '../../src/sample/index';
import * as structured from '../../src/structured/index';
import * as strobe from '../../src/strobe';
import * as merlin from '../../src/strobe/merlin';
import { absorbedBy, checkUnambiguous } from '../../src/testing';
import { onEveryBackend } from '../support/backends';
import { ALGORITHMS, USUAL } from '../support/core/algorithms';
import { callsOn } from '../support/core/calls';
import { bytesOf, hex, joined, noise } from '../support/core/samples';

const node = (name: string, input: string | Uint8Array, outputLength?: number) => ({
  name,
  input: bytesOf(input),
  output: bytesOf(createHash(name, { outputLength }).update(input).digest()),
});
const inputsOf = (f: () => unknown) =>
  absorbedBy(f).map(({ name, input }) => [name, Buffer.from(input).toString('latin1')]);
const [s, xof] = [k.sha3_256.sponge(), k.shake128.sponge()];

onEveryBackend(() => {
  const long = noise(40_000);
  const text = 'ж'.repeat(9000);

  test.each<[string, () => unknown, (string | Uint8Array)[]]>([
    ['one call', () => [k.sha3_256('a'), k.sha3_256(long), k.sha3_256(text)], ['a', long, text]],
    ['a hash of a hash', () => k.sha3_256(k.sha3_256('a')), ['a', node('sha3-256', 'a').output]],
    ['a sponge', () => k.digest([text, long, 'a'].reduce(k.absorb, s)), [joined([text, long, 'a'])]],
    ['forks', () => ['b', 'c'].map((end) => k.digest(k.absorb(k.absorb(s, 'a'), end))), ['ab', 'ac']],
    ['trailers', () => k.digest(k.absorb(k.withTrailer(k.withTrailer(s, 'c'), 'b'), 'a')), ['abc']],
    ['items', () => k.digest(k.absorbItem(s, 'a')), ['\x01\x08a']],
    ['bits', () => k.digest(k.absorbBits(k.absorb(k.absorbBits(s, '\x7f', 4), 'P'), '\x03', 4)), ['\x0f5']],
    ['verify', () => k.verify(k.absorb(s, 'a'), new Uint8Array(32)), ['a']],
    ['digestMany', () => k.digestMany(k.absorb(s, 'a'), ['b', long]), ['ab', joined(['a', long])]],
    ['digestChunks', () => k.digestChunks(s, 'abcd', 2), ['ab', 'cd']],
    ['many sponges', () => k.squeezeMany(k.padMany(k.absorbMany([s, s], ['a', long])), 32), ['a', long]],
    ['digestInto', () => inPlace.digestInto(k.absorb(s, 'a'), new Uint8Array(32)), ['a']],
    ['a stand-in', () => jsSha3.create().update('a').update([98]).update('c').hex(), ['abc']],
    ['a saved state', () => k.importState(k.exportState(k.absorb(s, 'a')), 'absorbing'), []],
    ['a sponge that gives nothing', () => k.pad(k.absorb(s, 'a')), []],
  ])('lists %s', (_, f, inputs) => {
    expect(absorbedBy(f)).toEqual(inputs.map((input) => node('sha3-256', input)));
  });

  test('all that one padded sponge and its forks give is one output', () => {
    const entries = absorbedBy(() => {
      const padded = k.pad(k.absorb(xof, 'a'));
      const [rest] = k.squeeze(padded, 10);
      k.squeeze(padded, 15);
      k.squeezeMany([inPlace.squeezeInto(rest, new Uint8Array(2))], 400);
      k.squeeze(rest, 1);
    });
    expect(entries).toEqual([node('shake128', 'a', 412)]);
    const stream = toNoble(k.shake128).create({ dkLen: 6 }).update('a');
    expect(absorbedBy(() => [stream.xof(3), stream.xof(3)])[0].output).toEqual(
      node('shake128', 'a', 6).output,
    );
  });
});

test.each(ALGORITHMS)('$name is listed with its message alone, as one call and as a sponge', (algorithm) => {
  const { name, inputUnit, sponge } = algorithm;
  const outputs: Uint8Array[] = [];
  const entries = absorbedBy(() => {
    const full = k.absorbItem(sponge(USUAL), 'abc');
    outputs.push(k.digest(full, full.params.outputLength ?? USUAL.length));
    outputs.push(algorithm.oneCall(USUAL, [inputUnit === 'items' ? bytesOf('abc') : k.encodeString('abc')]));
  });
  expect(entries).toEqual(outputs.map((output) => ({ name, input: bytesOf('\x01\x18abc'), output })));
});

test('what was taken or given before the call is not listed', () => {
  const begun = k.withTrailer(k.absorb(xof, 'a'), 'c');
  const [rest] = k.squeeze(k.pad(begun), 5);
  expect(absorbedBy(() => [k.digest(k.absorb(begun, 'b'), 4), k.squeeze(rest, 3)])).toEqual([
    { ...node('shake128', 'abc', 4), input: bytesOf('b') },
    { name: 'shake128', input: bytesOf(''), output: node('shake128', 'ac', 8).output.slice(5) },
  ]);
});

test('a composed function shows the hashes that it is made of', () => {
  expect(inputsOf(() => id('a'))).toEqual([['keccak-256', 'a']]);
  expect(inputsOf(() => k.kdfKmac256('Z', 'info', 32))).toEqual([['kmac256', '\0\0\0\x01Zinfo']]);
  expect(inputsOf(() => k.hopmac128('key', 'data', 32))).toEqual([
    ['kt128', 'data'],
    ['kt128', 'key'],
  ]);
  expect(inputsOf(() => k.expandMessageXof(k.shake256, 'm', 258, { dst: 'tag' }))).toEqual([
    ['shake256', 'm\x01\x02tag\x03'],
  ]);
});

test('what takes and gives in turns has an entry for each output, with the input since the last', () => {
  const outputs: Uint8Array[] = [];
  const noted = <T>([next, output]: readonly [T, Uint8Array]) => (outputs.push(output), next);
  const run = () => {
    noted(k.duplexing(noted(k.duplexing(k.duplex({ rate: 9 }), 'a', 4)), 'b', 4));
    const keyed = strobe.ad(strobe.key(strobe.start('p', { strength: 256 }), 'key'), 'nonce');
    noted(strobe.prf(noted(strobe.sendMac(strobe.sendEnc(keyed, 'text')[0], 8)), 2));
    noted(merlin.challenge(merlin.append(transcript, 'label', 'data'), 'c', 4));
  };
  const transcript = merlin.start('p');
  expect(absorbedBy(run).map(({ output }) => output)).toEqual(outputs);
  expect(inputsOf(run)).toEqual([
    ['duplex', 'a'],
    ['duplex', 'b'],
    ['strobe256', 'pnoncetext'],
    ['strobe256', ''],
    ['merlin', 'label\x04\0\0\0datac\x04\0\0\0'],
  ]);
});

test.each(Object.entries(callsOn({ ...k, ...inPlace, strobe, merlin, structured, sample })))(
  '%s gives the same while it is watched',
  (_, call) => {
    let watched: unknown;
    absorbedBy(() => (watched = call(noise(311))));
    expect(watched).toStrictEqual(call(noise(311)));
  },
);

test('the list holds copies', () => {
  const data = bytesOf('a');
  const entries = absorbedBy(() => [
    k.sha3_256(data).fill(0),
    k.digest(k.absorb(s, data)).fill(0),
    data.fill(0),
  ]);
  expect(entries).toEqual([node('sha3-256', 'a'), node('sha3-256', 'a')]);
});

test('an outer call sees what an inner one does, and an inner one only its own', () => {
  let inner: unknown;
  const outer = absorbedBy(() => {
    const begun = k.absorb(s, 'a');
    inner = inputsOf(() => k.digest(k.absorb(begun, 'b')));
    k.sha3_256('c');
  });
  expect(inner).toEqual([['sha3-256', 'b']]);
  expect(outer).toEqual([node('sha3-256', 'ab'), node('sha3-256', 'c')]);
});

test('nothing is recorded after a call that returns, throws or is cut off', async () => {
  expect(absorbedBy(async () => (await null, k.sha3_256('late')))).toEqual([]);
  expect(() => absorbedBy(() => k.sha3_256('\ud800'))).toThrow('lone surrogate');
  expect(observer).toBeUndefined();

  const endless = () =>
    absorbedBy(() => {
      for (;;);
    });
  expect(() => runInNewContext('endless()', { endless }, { timeout: 20 })).toThrow('timed out');
  await null;
  expect(observer).toBeUndefined();
});

test('a function under test may return hex', () => {
  for (const prefix of ['', '0x']) {
    checkUnambiguous((fields) => prefix + hex(k.tuplehash128(fields, 32)).toUpperCase(), {
      arity: 1,
      numRuns: 1,
    });
    expect(() => checkUnambiguous((fields) => prefix + hex(joined(fields)), { arity: 2 })).toThrow(
      'one output',
    );
  }
});
