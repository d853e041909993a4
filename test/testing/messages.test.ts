import { createHash } from 'node:crypto';
import { sha3_256 } from 'noble-hashes-2/sha3.js';
import { concat, kt128, sha3_256 as ours } from '../../src';
import { checkAgreement, checkSeparated } from '../../src/testing';
import { hash, messageOf, SEEDS } from './support';

const wrongIf = (condition: (data: Uint8Array) => boolean) => (data: Uint8Array) =>
  condition(data) ? hash('wrong') : hash(data);

function lengthsTried(options: object) {
  const lengths = new Set<number>();
  checkAgreement(
    (data) => (lengths.add(data.length), data),
    (data) => data,
    options,
  );
  return [...lengths].sort((a, b) => a - b);
}

describe('checkAgreement', () => {
  test('passes two implementations of one hash', () => checkAgreement(hash, sha3_256));

  test('tries every length to 340, whatever numRuns and the rate are', () => {
    const all = Array.from({ length: 341 }, (_, i) => i);
    expect(lengthsTried({ numRuns: 0 })).toEqual(all);
    expect(lengthsTried({ numRuns: 0, rate: 8 })).toEqual(all);
    expect(lengthsTried({ numRuns: 0, rate: 8192 })).toEqual([...all, 8191, 8192, 8193, 16384]);
    expect(lengthsTried({ maxLength: 20 })).toEqual(all.slice(0, 21));
  });

  test.each(SEEDS)('shrinks a fault that only random bytes show, on seed %i', (seed) => {
    const f = wrongIf((data) => data.some((byte, i) => byte === 0 && data[i + 1] > 0xf0));
    expect(messageOf(() => checkAgreement(f, hash, { seed }))).toMatch(/input: +00f.\n/);
  });

  test('the seed in a message repeats the failure', () => {
    const f = wrongIf((data) => data.length > 400 && data[0] > 9);
    const first = messageOf(() => checkAgreement(f, hash));
    const seed = Number(/seed: (-?\d+)/.exec(first)![1]);
    expect(messageOf(() => checkAgreement(f, hash, { seed }))).toBe(first);
  });

  test('the message shows the input, both outputs and where they part', () => {
    const f = (data: Uint8Array) => Uint8Array.of(7, data.length === 135 ? 1 : 0);
    expect(messageOf(() => checkAgreement(f, () => Uint8Array.of(7, 0), { seed: 1, numRuns: 2 }))).toBe(
      [
        'checkAgreement: f and g give different bytes',
        '  input:       0000000000000000…0000000000000000 (135 bytes)',
        '  f:           0701',
        '  g:           0700',
        '  differ at:   byte 1',
        '  repeat with: { seed: 1, numRuns: 2 }',
      ].join('\n'),
    );
  });

  test('a function may refuse a long message that nobody asked for, unless the other is a tree hash', () => {
    const limited = (f: (data: Uint8Array) => Uint8Array) => (data: Uint8Array) => {
      if (data.length > 1000) throw new RangeError('too long');
      return f(data);
    };
    checkAgreement(hash, limited(hash));
    checkAgreement(ours, limited(hash));
    const kt = (data: Uint8Array) => kt128(data, 32);
    checkAgreement(limited(kt), limited(kt));
    checkAgreement(kt, limited(kt), { maxLength: 1000 });
    expect(() => checkAgreement(kt, limited(kt))).toThrow(/g throws\n.*\(1001 bytes\)/);
  });

  test('a shared buffer or a changed input hides no difference', () => {
    const shared = new Uint8Array(1);
    expect(() =>
      checkAgreement(
        () => shared.fill(1),
        () => shared.fill(2),
      ),
    ).toThrow('different bytes');
    expect(() =>
      checkAgreement(
        (data) => data.fill(0),
        (data) => data,
      ),
    ).toThrow('different bytes');
  });

  test('a function that throws fails, with its error as the cause', () => {
    const cause = new RangeError('too long');
    const g = (data: Uint8Array) => {
      if (data.length > 2) throw cause;
      return data;
    };
    const message = expect.stringMatching(/g throws\n +input: +000000\n +error: +RangeError: too long/);
    expect(() => checkAgreement((data) => data, g)).toThrow(expect.objectContaining({ message, cause }));
    expect(() => checkAgreement(g, g)).toThrow('f throws');
  });
});

describe('checkSeparated', () => {
  const shake = (outputLength: number) => (data: Uint8Array) =>
    createHash('shake128', { outputLength }).update(data).digest();

  test('passes separate domains', () => {
    checkSeparated({
      leaf: (data) => hash('\0', data),
      node: (data) => hash('\x01', data),
      other: shake(32),
    });
  });

  test('catches one output that starts another, in either order', () => {
    const expected = 'the output of iv starts that of key';
    expect(() => checkSeparated({ iv: shake(12), hash, key: shake(32) })).toThrow(expected);
    expect(() => checkSeparated({ key: shake(32), iv: shake(12) })).toThrow(expected);
  });

  test('catches outputs that are equal at one length alone', () => {
    const b = (data: Uint8Array) => (data.length === 3 ? hash(data) : hash('b', data));
    expect(messageOf(() => checkSeparated({ a: hash, b }, { numRuns: 0 }))).toMatch(
      /^checkSeparated: the output of a equals that of b\n +input: +000000\n +a: +(\w{64})\n +b: +\1\n/,
    );
  });

  test('shows both messages on which two labels meet, unless one is refused or too long', () => {
    const [a, ab] = ['a', 'abc'].map((label) => (data: Uint8Array) => ours(concat(label, data)));
    const output = Buffer.from(hash('abc')).toString('hex');
    expect(messageOf(() => checkSeparated({ a, ab }, { seed: 1, numRuns: 2 }))).toBe(
      [
        'checkSeparated: the output of a equals that of ab',
        '  input of a:  6263',
        '  input of ab: (empty)',
        `  a:           ${output}`,
        `  ab:          ${output}`,
        '  repeat with: { seed: 1, numRuns: 2 }',
      ].join('\n'),
    );
    checkSeparated({ a, ab }, { maxLength: 1 });
    const refusing = (data: Uint8Array) => (data[0] === 0x62 ? JSON.parse('') : a(data));
    checkSeparated({ refusing, ab }, { numRuns: 0 });
  });

  test('names a function that throws', () => {
    expect(() => checkSeparated({ hash, broken: () => JSON.parse('') })).toThrow('broken throws');
  });
});
