// What the values of /strobe and /merlin promise, beside their bytes.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { strobeStateOf } from '../../src/core/sponge/strobe-value';
import { exportState, wipe } from '../../src/index';
import * as reference from '../../src/reference';
import * as strobe from '../../src/strobe/index';
import * as merlin from '../../src/strobe/merlin';
import { structureOf } from '../../src/testing/structure';
import { refuses, thrownBy, untyped } from '../support/core/refusals';
import { hex, noise } from '../support/core/samples';

const entropy = noise(32);

const KINDS = {
  Strobe: {
    make: (secret: string) => strobe.key(strobe.start('p'), secret),
    use: (s: any) => strobe.prf(s, 8),
    caller: 'prf: s',
  },
  Transcript: {
    make: (secret: string) => merlin.append(merlin.start('p'), 'label', secret),
    use: (t: any) => merlin.challenge(t, 'c', 8),
    caller: 'challenge: t',
  },
  TranscriptRng: {
    make: (secret: string) => merlin.rng(merlin.start('p'), { witnesses: [['x', secret]], entropy }),
    use: (g: any) => merlin.random(g, 8),
    caller: 'random: g',
  },
};

describe.each(Object.entries(KINDS))('a %s', (kind, { make, use, caller }) => {
  test('shows only its kind', () => {
    const value = make('secret');
    expect([JSON.stringify(value), inspect(value, { showHidden: true }), `${value}`]).toEqual([
      `{"kind":"${kind}"}`,
      `{ kind: '${kind}' }`,
      `[object ${kind}]`,
    ]);
    expect(Reflect.ownKeys(value)).toEqual([]);
    expect(() => (untyped(value).kind = 'Strobe')).toThrow(TypeError);
  });

  test('is deeply equal just to one with the same history', () => {
    expect(make('a')).toStrictEqual(make('a'));
    expect(make('a')).not.toEqual(make('b'));
    assert.deepStrictEqual(make('a'), make('a'));
    assert.notDeepStrictEqual(make('a'), make('b'));
    expect(structureOf(make('a'))).not.toBe(structureOf(make('b')));
  });

  test('is ended by wipe, and it alone', () => {
    const value = make('secret');
    const [next] = use(value);
    const [, expected] = use(use(make('secret'))[0]);
    const { words } = untyped(strobeStateOf(value)).keccak;
    [value, value].forEach(wipe);
    expect(words.some(Boolean)).toBe(false);
    refuses(() => use(value), 'PHASE', caller, 'wiped');
    expect(use(next)[1]).toEqual(expected);
    expect(value).not.toEqual(make('secret'));
  });

  test('cannot be saved or forged', () => {
    refuses(() => exportState(untyped(make('secret'))), 'UNSUPPORTED', 'exportState: s', kind, 'nonce');
    for (const forged of [{ kind }, Object.create(make('secret')), new Proxy(make('secret'), {})]) {
      expect(thrownBy(() => use(forged)).code).toBe('ERR_SPONGE_INPUT');
    }
  });
});

test('values whose states are the same bytes differ if their futures do', () => {
  const s = strobe.start('p');
  // A zero changes only the position, and the first data that travels fixes the role.
  expect(strobe.ad(s, '\0')).not.toEqual(strobe.ad(s, ''));
  expect(strobe.ad(strobe.sendClr(s, 'a'), '')).not.toEqual(strobe.ad(strobe.recvClr(s, 'a'), ''));
  expect(strobe.start('p', { strength: 256 })).not.toEqual(s);
});

test('no buffer of the caller is changed or kept', () => {
  const data = noise(400);
  const s = strobe.start('p');
  const values = [
    strobe.ad(s, data),
    strobe.key(s, data),
    strobe.sendEnc(s, data)[0],
    strobe.recvEnc(s, data)[0],
  ];
  const generators = [0, 1].map(() =>
    merlin.rng(merlin.start(data), { witnesses: [[data, data]], entropy: data.subarray(0, 32) }),
  );
  thrownBy(() => strobe.recvMac(s, data, 400));
  const outputs = () => [
    ...values.map((value) => strobe.prf(value, 8)[1]),
    merlin.random(generators.pop()!, 8)[1],
  ];
  const before = outputs();
  expect(data).toEqual(noise(400));
  data.fill(0);
  expect(outputs()).toEqual(before);
});

describe('bad input', () => {
  const s = strobe.key(strobe.start('p'), 'key');
  const [, tag] = strobe.sendMac(s, 16);

  test('more needs the same operation before it', () => {
    refuses(() => strobe.ad(s, '', { more: true }), 'PHASE', 'ad: more', 'operation, ad, got it after key$');
    refuses(() => strobe.key(s, '', { meta: true, more: true }), 'PHASE', 'key: more', 'meta key');
    refuses(() => strobe.recvEnc(strobe.sendEnc(s, '')[0], '', { more: true }), 'PHASE', 'recvEnc: more');
  });

  test("the start of a right tag is wrong, and a wrong tag's error shows nothing of the right one", () => {
    for (const given of [tag.slice(0, 8), new Uint8Array(0), strobe.sendMac(s, 17)[1], new Uint8Array(16)]) {
      const { message } = refuses(() => strobe.recvMac(s, given, 16), 'AUTH', 'recvMac: tag');
      expect(message).not.toContain(hex(tag.slice(0, 4)));
    }
    refuses(() => strobe.recvMac(s, tag.slice(0, 7), 7), 'RANGE', 'recvMac: length', 'from 8');
  });

  test.each([[['x']], [['x', 'y', 'z']], ['xy'], [undefined], [[7, 'y']], [['x', null]]])(
    'a witness of %j is refused',
    (witness) => {
      const error = thrownBy(() =>
        merlin.rng(merlin.start(''), { witnesses: [['a', 'b'], untyped(witness)], entropy }),
      );
      expect(error).toMatchObject({
        code: 'ERR_SPONGE_INPUT',
        message: expect.stringContaining('rng: witnesses[1]'),
      });
    },
  );

  test('a bigint must fit 64 bits', () => {
    for (const x of [-1n, 2n ** 64n])
      refuses(() => merlin.appendU64(merlin.start(''), '', x), 'RANGE', 'appendU64: value');
  });

  test.each<(k: any) => unknown>([
    (k) => k.strobe.ad(k.strobe.start(''), '', { more: true }),
    (k) => k.strobe.recvMac(k.strobe.start(''), new Uint8Array(8), 8),
    (k) => k.strobe.recvMac(k.strobe.start(''), new Uint8Array(7), 7),
    (k) => k.strobe.start('', { strength: 192 }),
    (k) => k.merlin.append(k.strobe.start(''), '', ''),
    (k) => k.merlin.rng(k.merlin.start(''), { witnesses: [], entropy: new Uint8Array(31) }),
    (k) => k.merlin.appendU64(k.merlin.start(''), '', 2 ** 53),
  ])('the reference model refuses alike: %s', (call) => {
    const { name, code } = thrownBy(() => call({ strobe, merlin }));
    expect(thrownBy(() => call(reference))).toMatchObject({ name, code });
  });
});
