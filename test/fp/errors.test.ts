import * as E from 'fp-ts/lib/Either.js';
import { pipe } from 'fp-ts/lib/function.js';
import * as core from '../../src';
import * as fp from '../../src/fp';

const loose = fp as any;
const s = core.shake128.sponge();
const codeOf = (result: E.Either<core.SpongeError, unknown>) =>
  E.isLeft(result) ? result.left.code : 'right';

test.each<[string, string, unknown[]]>([
  ['INPUT', 'absorb', [1]],
  ['INPUT', 'absorb', ['\ud800']],
  ['OPTION', 'absorb', [s, 'data first']],
  ['OPTION', 'absorb', ['', { customization: 'x' }]],
  ['INPUT', 'absorbItem', [null]],
  ['INPUT', 'absorbValue', [{ a: [undefined] }]],
  ['OPTION', 'absorbValue', ['to', 10]],
  ['RANGE', 'uniform', [0n]],
  ['OPTION', 'uniform', [1, 6]],
  ['INPUT', 'uniforms', [6]],
  ['RANGE', 'choose', [['a'], 2]],
  ['INPUT', 'shuffle', ['abc']],
  ['OPTION', 'shuffle', [['a', 'b'], 1]],
  ['INPUT', 'withTrailer', []],
  ['RANGE', 'absorbBits', ['é', 17]],
  ['INPUT', 'absorbBits', ['a']],
  ['OPTION', 'absorbBits', ['a', 0, ['a']]],
  ['RANGE', 'withOutputLength', [-1]],
  ['RANGE', 'squeeze', [1.5]],
  ['OPTION', 'squeeze', [s, 32]],
  ['INPUT', 'digest', [s]],
  ['INPUT', 'verify', ['00ff']],
  ['RANGE', 'duplexing', ['', NaN]],
  ['RANGE', 'duplexing', ['', 0, { suffix: 0x80 }]],
  ['OPTION', 'duplexing', ['', 0, { domain: 1 }]],
  ['INPUT', 'importState', ['absorb']],
  ['INPUT', 'attempt', [1]],
])('ERR_SPONGE_%s comes from %s before there is a sponge (%#)', (kind, name, args) => {
  const error = { code: `ERR_SPONGE_${kind}`, message: expect.stringMatching(`^${name}: `) };
  expect(() => loose[name](...args)).toThrow(expect.objectContaining(error));
});

test('the instances refuse what is not theirs', () => {
  const refused = expect.objectContaining({ code: 'ERR_SPONGE_INPUT' });
  expect(() => loose.StepMonoid.concat(fp.absorb(''), undefined)).toThrow(refused);
  expect(() => loose.StepMonoid.concat('data', fp.absorb(''))).toThrow(refused);
  expect(() => loose.SpongeEq.equals(s, null)).toThrow(refused);
  expect(() => loose.BytesEq.equals('a', 'a')).toThrow(refused);
});

test('a phase mistake fails to compile, and throws', () => {
  const refused = expect.objectContaining({ code: 'ERR_SPONGE_PHASE' });
  // @ts-expect-error absorb after pad
  expect(() => pipe(s, fp.pad, fp.absorb(''))).toThrow(refused);
  // @ts-expect-error squeeze before pad
  expect(() => pipe(s, fp.squeeze(1))).toThrow(refused);
});

test('bad text is a Left', () => {
  expect([fp.fromHex('0x0102'), fp.fromBase64('AQI=')]).toEqual(Array(2).fill(E.right(Uint8Array.of(1, 2))));
  expect([fp.fromHex('012'), fp.fromBase64('A')].map(codeOf)).toEqual(Array(2).fill('ERR_SPONGE_FORMAT'));
});

test('importState gives the type of its phase, or a Left', () => {
  const saved = core.exportState(fp.absorb('ab')(s));
  const resumed = pipe(saved, fp.importState('absorbing'), E.map(fp.absorb('c')), E.map(fp.digest(8)));
  expect(resumed).toEqual(E.right(core.shake128('abc', 8)));
  expect(codeOf(fp.importState('squeezing')(saved))).toBe('ERR_SPONGE_PHASE');
  expect(codeOf(fp.importState('absorbing')(saved.subarray(1)))).toBe('ERR_SPONGE_FORMAT');
});

test("attempt catches this library's errors, and no others", () => {
  expect(fp.attempt(() => 1)).toEqual(E.right(1));
  expect(codeOf(fp.attempt(() => core.shake128('', -1)))).toBe('ERR_SPONGE_RANGE');
  expect(() => fp.attempt(() => JSON.parse(''))).toThrow('JSON');
});
