// A value that has encrypted, or drawn a nonce, refuses to do so again with the same key stream.
import { strobeStateOf } from '../../src/core/sponge/strobe-value';
import { wipe } from '../../src/index';
import * as reference from '../../src/reference';
import * as strobe from '../../src/strobe/index';
import * as merlin from '../../src/strobe/merlin';
import { code, refuses, untyped } from '../support/core/refusals';
import { noise } from '../support/core/samples';

const keyed = (api: any = strobe) => api.key(api.start('p'), 'key');
const MORE = { more: true };
const refusesReuse = (call: () => unknown) =>
  refuses(call, 'PHASE', 'sendEnc: s', 'go on with the value that came back', 'fork with ad');

describe('sendEnc', () => {
  const long = noise(1000);

  test.each<[string, string | Uint8Array, string | Uint8Array]>([
    ['other data', 'pay 100', 'pay 999'],
    ['a longer text', 'pay 100', 'pay 1000'],
    ['a zero more, which changes no byte of the state', 'pay', 'pay\0'],
    ['data after none', '', 'pay'],
    ['another first byte of many', long, long.map((byte, i) => byte ^ +(i === 0))],
    ['another last byte of many', long, long.map((byte, i) => byte ^ +(i === 999))],
  ])('refuses %s, with more or without', (_, first, second) => {
    const s = keyed();
    const [begun] = strobe.sendEnc(s, first);
    refusesReuse(() => strobe.sendEnc(s, second));
    strobe.sendEnc(begun, first, MORE);
    refusesReuse(() => strobe.sendEnc(begun, second, MORE));
  });

  test('refuses the same array with other contents', () => {
    const [s, data] = [keyed(), noise(8)];
    strobe.sendEnc(s, data)[1].fill(0);
    refusesReuse(() => strobe.sendEnc(s, data.fill(1)));
  });

  test('repeats itself on the same data, also after a refusal, and when its result is wiped', () => {
    const s = keyed();
    const [, expected] = reference.strobe.sendEnc(keyed(reference.strobe), 'pay 100');
    wipe(strobe.sendEnc(s, 'pay 100')[0]);
    refusesReuse(() => strobe.sendEnc(s, 'pay 999'));
    expect(strobe.sendEnc(s, Buffer.from('pay 100'))[1]).toEqual(expected);
    expect(s).toEqual(keyed());
  });

  test.each([undefined, MORE])('refuses a repeat that departs later, with the options %j', (options) => {
    const s = keyed();
    const send = (...pieces: string[]) =>
      pieces.reduce((value, piece, i) => strobe.sendEnc(value, piece, i > 0 ? options : undefined)[0], s);
    expect(send('pay', ' ', '100')).toEqual(send('pay', ' ', '100'));
    refusesReuse(() => send('pay', ' ', '999'));
  });

  test('leaves forks and the other operations free', () => {
    const s = keyed();
    const [, ciphertext] = strobe.sendEnc(s, 'pay 100');
    const uses = (api: any, value: unknown) => [
      api.recvEnc(value, ciphertext)[1],
      api.recvEnc(value, 'other')[1],
      api.prf(value, 8)[1],
      api.prf(value, 9)[1],
      api.sendEnc(api.ad(value, 'left'), 'pay 1')[1],
      api.sendEnc(api.ad(value, 'right'), 'pay 2')[1],
    ];
    expect(uses(strobe, s)).toEqual(uses(reference.strobe, keyed(reference.strobe)));
  });

  test('is not used up by a call that throws', () => {
    const s = keyed();
    expect(() => strobe.sendEnc(s, '\ud800')).toThrow(code('INPUT'));
    expect(() => strobe.sendEnc(s, 'a', MORE)).toThrow(code('PHASE'));
    expect(strobe.sendEnc(s, 'pay')).toEqual(strobe.sendEnc(keyed(), 'pay'));
  });

  test('keeps no state through a value that is wiped', () => {
    const s = keyed();
    strobe.sendEnc(strobe.sendEnc(s, 'pay')[0], ' 100');
    const statesIn = (x: any): number[][] =>
      Array.isArray(x) ? [x] : typeof x === 'object' ? Object.values(x).flatMap(statesIn) : [];
    const [own, copy] = statesIn(strobeStateOf(s));
    wipe(s);
    expect([own, copy, ...statesIn(strobeStateOf(s))].flat().some(Boolean)).toBe(false);
  });

  test("the wipe of one repeat's value does not free the other", () => {
    const s = keyed();
    const [one, other] = [0, 1].map(() => strobe.sendEnc(s, 'pay')[0]);
    strobe.sendEnc(one, ' 100', MORE);
    wipe(one);
    refusesReuse(() => strobe.sendEnc(other, ' 999', MORE));
  });
});

describe('a Merlin generator', () => {
  const generator = () => merlin.rng(merlin.start('p'), { witnesses: [['x', 'secret']], entropy: noise(32) });

  test.each([64, 32])('refuses a second draw, of %i bytes', (length) => {
    const g = generator();
    const [next] = merlin.random(g, 64);
    merlin.random(next, 64);
    for (const used of [g, next]) {
      refuses(() => merlin.random(used, length), 'PHASE', 'random: g', 'go on with the value that came back');
    }
  });

  test('is not used up by a call that throws', () => {
    const g = generator();
    expect(() => merlin.random(g, untyped('64'))).toThrow(code('INPUT'));
    expect(merlin.random(g, 64)).toEqual(merlin.random(generator(), 64));
  });
});

test('a generator gives one scalar, and a bad order does not use it up', () => {
  const g = merlin.rng(merlin.start('test'), { witnesses: [], entropy: new Uint8Array(32) });
  refuses(() => merlin.randomScalar(g, 0n), 'RANGE', 'randomScalar: order');
  refuses(() => merlin.randomScalar(g, 7 as any), 'INPUT', 'randomScalar: order');
  merlin.randomScalar(g, 7n);
  refuses(() => merlin.randomScalar(g, 7n), 'PHASE', 'randomScalar: g');
  refuses(() => merlin.random(g, 64), 'PHASE', 'random: g');
});
