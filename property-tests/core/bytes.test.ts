// Hex, base64, UTF-8 and the encoders of SP 800-185. No kernel runs here, so the backend does not matter.
import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import * as lib from '../../src/index';
import { fromBytes, toBytes } from '../../src/reference/bits';
import * as model from '../../src/reference/sp800-185';
import { forAll } from '../../test/support/core/laws';
import {
  around,
  bytesOf,
  bytesWith,
  hex,
  inputsAt,
  joined,
  noise,
  range,
  texts,
  unhex,
} from '../../test/support/core/samples';

const byteStrings = bytesWith(fc.nat(70));

/** Valid text with up to two characters put in, replaced or taken out. */
function nearMisses(valid: fc.Arbitrary<string>) {
  const characters = fc.oneof(
    fc.constantFrom('', ...'=+/-_ \n\0xXgG@`:{[0Aa\u0130\u017f\u212a\uff21'),
    fc.string({ unit: 'binary-ascii', maxLength: 1 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), characters), { maxLength: 2 });
  return fc.tuple(valid, edits).map(([start, all]) =>
    all.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, start),
  );
}

function outcomeOf(read: () => Uint8Array) {
  try {
    return read();
  } catch (error) {
    return (error as lib.SpongeError).code;
  }
}

test('hex and base64 are written and read as Node does it, at every short length and in long text', () => {
  for (const bytes of [...range(8), 256, ...around(3072, 6144), 200_000].map(noise)) {
    const [base64, url] = (['base64', 'base64url'] as const).map((name) => Buffer.from(bytes).toString(name));
    same([lib.toHex(bytes), lib.toBase64(bytes)], [hex(bytes), base64]);
    for (const text of [hex(bytes), `0x${hex(bytes).toUpperCase()}`]) same(lib.fromHex(text), bytes);
    for (const text of [base64, base64.replaceAll('=', ''), url, url.padEnd(base64.length, '=')]) {
      same(lib.fromBase64(text), bytes);
    }
  }
});

test('fromHex reads pairs of digits, and refuses all else', () => {
  const valid = fc
    .tuple(fc.constantFrom('', '0x', '0X'), bytesWith(fc.nat(4)))
    .map(([start, bytes]) => start + hex(bytes));
  forAll(
    nearMisses(fc.mixedCase(valid)),
    (text) => {
      const digits = /^(?:0[xX])?((?:[0-9a-fA-F]{2})*)$/.exec(text)?.[1];
      same(
        outcomeOf(() => lib.fromHex(text)),
        digits === undefined ? 'ERR_SPONGE_FORMAT' : unhex(digits),
      );
    },
    20,
  );
});

test('fromBase64 reads the four ways to write some bytes, and refuses all else', () => {
  const spellings = (bytes: Buffer) => {
    const [padded, url] = [bytes.toString('base64'), bytes.toString('base64url')];
    return [padded, padded.replaceAll('=', ''), url, url.padEnd(padded.length, '=')];
  };
  const valid = bytesWith(fc.nat(7)).chain((bytes) => fc.constantFrom(...spellings(Buffer.from(bytes))));
  forAll(
    nearMisses(valid),
    (text) => {
      const lenient = Buffer.from(text, 'base64');
      same(
        outcomeOf(() => lib.fromBase64(text)),
        spellings(lenient).includes(text) ? bytesOf(lenient) : 'ERR_SPONGE_FORMAT',
      );
    },
    20,
  );
});

test('utf8 encodes well-formed text as Node does, and refuses text that Node would change', () => {
  const anyUnits = fc.string({
    unit: fc.constantFrom(...'a€', '\ud800', '\udbff', '\udc00', '\udfff'),
    maxLength: 4,
  });
  forAll(
    fc.oneof(texts, anyUnits, fc.string({ unit: 'binary', maxLength: 60, size: 'max' })),
    (text) => {
      same(
        outcomeOf(() => lib.utf8(text)),
        Buffer.from(text).toString() === text ? bytesOf(text) : 'ERR_SPONGE_INPUT',
      );
    },
    5,
  );
});

test('concat joins bytes and text', () => {
  forAll(fc.array(inputsAt(8)), (parts) => same(lib.concat(...parts), joined(parts)));
});

test('equalBytes sees every bit, and the length', () => {
  forAll(fc.tuple(byteStrings, fc.nat(7)), ([bytes, bit]) => {
    const others = range(bytes.length).map((at) =>
      bytes.map((byte, i) => (i === at ? byte ^ (1 << bit) : byte)),
    );
    others.push(joined([bytes, '\0']));
    same(lib.equalBytes(bytes, bytes.slice()), true);
    same(
      others.some((other) => lib.equalBytes(bytes, other) || lib.equalBytes(other, bytes)),
      false,
    );
  });
});

describe('the encoders', () => {
  const powers = (bytes: number) =>
    fc.tuple(fc.nat(bytes), fc.bigInt(-1n, 1n)).map(([count, beside]) => 256n ** BigInt(count) + beside);
  const numbers = fc.oneof(fc.maxSafeNat(), powers(6).map(Number));

  test('write a number as the model does, and a bigint like the number', () => {
    forAll(numbers, (x) => {
      const expected = [model.left_encode(x), model.right_encode(x)].map(toBytes);
      for (const value of [x, BigInt(x)]) same([lib.leftEncode(value), lib.rightEncode(value)], expected);
    });
  });

  // What can be read back is injective. Reading it from a longer string shows that it also marks its own end.
  test('write an integer so that it can be read back from the start or the end of any string', () => {
    forAll(fc.tuple(fc.oneof(fc.bigInt(0n, 2n ** 2040n - 1n), powers(254)), byteStrings), ([x, other]) => {
      const [left, right] = [joined([lib.leftEncode(x), other]), joined([other, lib.rightEncode(x)])];
      const digits = x.toString(16);
      const fewest = digits.length % 2 ? `0${digits}` : digits;
      same([left.subarray(1, 1 + left[0]), right.subarray(-1 - right.at(-1)!, -1)].map(hex), [
        fewest,
        fewest,
      ]);
    });
  });

  test('write strings so that a sequence of them can be read back', () => {
    forAll(fc.array(inputsAt(32), { maxLength: 4 }), (items) => {
      const read = [];
      for (let rest = joined(items.map(lib.encodeString)); rest.length > 0;) {
        const start = 1 + rest[0];
        const end = start + parseInt(hex(rest.subarray(1, start)), 16) / 8;
        read.push(rest.slice(start, end));
        rest = rest.slice(end);
      }
      same(read, items.map(bytesOf));
    });
  });

  test("encodeString and bytepad equal the model's", () => {
    forAll(
      fc.constantFrom(1, 2, 32, 168, 256).chain((w) => fc.tuple(fc.constant(w), inputsAt(w))),
      ([w, data]) => {
        const X = fromBytes(bytesOf(data));
        same(
          [lib.encodeString(data), lib.bytepad(data, w)],
          [model.encode_string(X), model.bytepad(X, w)].map(toBytes),
        );
      },
    );
  });
});
