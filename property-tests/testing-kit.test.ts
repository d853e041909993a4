// Each kind of flaw is found whatever its constants are, and what is reported is a real collision, and a small one.
import fc from 'fast-check';
import { concat, type Input, kt128, shake128 } from '../src';
import { checkAgreement, checkSeparated, checkUnambiguous } from '../src/testing';
import { hex, noise, unhex } from '../test/support/core/samples';
import { type Framing, fromLatin1, H, items, latin1, merkle } from '../test/testing/corpus/entry';
import { messageOf } from '../test/testing/support';

const RUNS = { numRuns: Number(process.env.KIT_RUNS ?? 4) };

const constants = (minLength: number, maxLength: number) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' });
const arities = fc.constantFrom(undefined, 2, 3);

/** Finds a message's abbreviated bytes among those that a function was given. */
class Witness {
  readonly #given = new Map<string, Uint8Array>();

  note(bytes: Uint8Array) {
    if (bytes.length <= 64) return;
    this.#given.set(
      `${hex(bytes.subarray(0, 8))}…${hex(bytes.subarray(-8))} (${bytes.length} bytes)`,
      bytes.slice(),
    );
  }

  read = (shown: string) => (shown === '(empty)' ? unhex('') : (this.#given.get(shown) ?? unhex(shown)));
}

/** The two lists that `checkUnambiguous` reports, which must differ and give one output. Returns their size. */
function collisionIn(f: Framing, arity: number | undefined) {
  const witness = new Witness();
  const watched: Framing = (fields) => (fields.forEach((field) => witness.note(field)), f(fields));
  const message = messageOf(() => checkUnambiguous(watched, { arity, numRuns: 0 }));
  const lists = Array.from(message.matchAll(/(?:first|second): +\[(.*)\]/g), ([, list]) =>
    list.split(', ').filter(Boolean).map(witness.read),
  );
  expect(lists[0]).not.toEqual(lists[1]);
  expect(f(lists[0])).toEqual(f(lists[1]));
  return Math.max(...lists.map((fields) => concat(...fields).length));
}

test('a delimiter of any length', () => {
  fc.assert(
    fc.property(constants(0, 9), constants(1, 60), arities, (head, glue, arity) => {
      const f: Framing = (fields) => H(head, ...fields.flatMap((field) => [field, glue]));
      expect(collisionIn(f, arity)).toBeLessThanOrEqual(glue.length);
    }),
    RUNS,
  );
});

test('an escape character that is not itself escaped', () => {
  const distinct = fc.uniqueArray(fc.nat(255), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(distinct, fc.boolean(), arities, (codes, isRenamed, arity) => {
      const [delimiter, escape, name] = codes.map((code) => String.fromCharCode(code));
      const escaped = (field: Uint8Array) =>
        latin1(field)
          .split(delimiter)
          .join(escape + (isRenamed ? name : delimiter));
      const f: Framing = (fields) =>
        H(fromLatin1(fields.map((field) => escaped(field) + delimiter).join('')));
      expect(collisionIn(f, arity)).toBeLessThanOrEqual(4);
    }),
    RUNS,
  );
});

test('a decimal length with no end', () => {
  fc.assert(
    fc.property(constants(0, 20), constants(0, 20), arities, (before, after, arity) => {
      const f: Framing = (fields) =>
        H(...fields.flatMap((field): Input[] => [before, `${field.length}`, field, after]));
      expect(collisionIn(f, arity)).toBeLessThanOrEqual(101);
    }),
    RUNS,
  );
});

test('a field that is hashed only when it is long', () => {
  const limits = fc.oneof(fc.integer({ min: 64, max: 300 }), fc.integer({ min: 64, max: 2 ** 20 }));
  fc.assert(
    fc.property(
      limits,
      fc.integer({ min: 16, max: 48 }),
      constants(0, 8),
      arities,
      (limit, size, tag, arity) => {
        const short = (field: Uint8Array) =>
          field.length > limit ? concat(tag, shake128(field, size)) : field;
        expect(collisionIn((fields) => items(fields.map(short)), arity)).toBe(limit + 1);
      },
    ),
    RUNS,
  );
});

test('a Merkle leaf that can pass for a node', () => {
  fc.assert(
    fc.property(
      constants(0, 8),
      constants(0, 8),
      constants(0, 3),
      fc.integer({ min: 16, max: 64 }),
      (label, more, glue, size) => {
        const f = merkle(
          (leaf) => shake128(concat(label, leaf), size),
          (left, right) => shake128(concat(label, more, left, glue, right), size),
        );
        expect(collisionIn(f, undefined)).toBe(more.length + glue.length + 2 * size);
      },
    ),
    RUNS,
  );
});

test('one label that starts another', () => {
  fc.assert(
    fc.property(constants(0, 300), constants(1, 60), fc.boolean(), (label, more, isShortFirst) => {
      const entries = Object.entries({
        short: (data: Uint8Array) => H(label, data),
        long: (data: Uint8Array) => H(label, more, data),
      });
      const functions = Object.fromEntries(isShortFirst ? entries : entries.reverse());
      const message = messageOf(() => checkSeparated(functions, { numRuns: 0 }));
      expect(message).toMatch(new RegExp(`input of short: +${hex(more)}\n`));
      expect(message).toMatch(/input of long: +\(empty\)\n/);
    }),
    RUNS,
  );
});

test("a difference only past KT's first leaf", () => {
  fc.assert(
    fc.property(fc.integer({ min: 8192, max: 81920 }), constants(0, 300), (limit, customization) => {
      const kt = (data: Uint8Array) => kt128(data, 32, { customization });
      const cut = (data: Uint8Array) => kt(data.subarray(0, limit));
      expect(messageOf(() => checkAgreement(kt, cut, { numRuns: 0 }))).toContain(`0000 (${limit + 1} bytes)`);
    }),
    RUNS,
  );
});

test("a difference at just the length where KT's second leaf is full", () => {
  fc.assert(
    fc.property(fc.nat(300), (size) => {
      const kt = (data: Uint8Array) => kt128(data, 32, { customization: noise(size) });
      const full = 2 * 8192 - size - (size === 0 ? 1 : size < 256 ? 2 : 3);
      const wrong = (data: Uint8Array) => kt(data.length === full ? data.subarray(1) : data);
      expect(messageOf(() => checkAgreement(kt, wrong, { numRuns: 0 }))).toContain(`(${full} bytes)`);
    }),
    RUNS,
  );
});
