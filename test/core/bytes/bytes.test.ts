import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { forEachChunk } from '../../../src/core/bytes/utf8';
import * as lib from '../../../src/index';
import { equalOnEveryBackend } from '../../support/core/laws';
import { refuses, thrownBy, untyped } from '../../support/core/refusals';
import { bytesOf, EDGE_CHARACTERS, hex, noise, NONE } from '../../support/core/samples';
import { load } from '../../support/realm';

const sha3 = (data: string | Uint8Array) => bytesOf(createHash('sha3-256').update(data).digest());

/** Each way in which bytes reach a kernel or a result. */
const readings = (input: lib.Input, k = lib) => [
  k.sha3_256(input),
  k.digest(k.absorb(k.sha3_256.sponge(), input)),
  k.digest(k.withTrailer(k.sha3_256.sponge(), input)),
  ...k.digestMany(k.sha3_256.sponge(), [input, input]),
  sha3(k.concat(input)),
];

const isReadAs = (input: lib.Input, bytes: Uint8Array) =>
  equalOnEveryBackend(() => readings(input), Array(6).fill(sha3(bytes)));

describe('an Input', () => {
  test.each([0, 8, 40_000])('of %d bytes may be any view or buffer, of any realm', (length) => {
    const outer = noise(length + 16);
    const bytes = outer.slice(8, -8);
    const views = `
      const copy = (Kind, source) => { const view = new Uint8Array(new Kind(source.length)); view.set(source); return view.buffer; };
      [ArrayBuffer, SharedArrayBuffer].flatMap((Kind) => [
        copy(Kind, bytes),
        new DataView(copy(Kind, outer), 8, bytes.length),
        ...[Uint8Array, Int16Array, Float64Array].map((View) => new View(copy(Kind, outer), 8, bytes.length / View.BYTES_PER_ELEMENT)),
      ])`;
    const local = [
      bytes.buffer,
      outer.subarray(8, -8),
      Buffer.from(outer.buffer, 8, length),
      new Int32Array(outer.buffer, 8, length / 4),
    ];
    for (const input of [...local, ...runInNewContext(views, { outer, bytes })]) isReadAs(input, bytes);
  });

  test('that tracks a resizable buffer is read at its present length', () => {
    const buffer = new (untyped(ArrayBuffer))(8, { maxByteLength: 8 });
    const view = new Uint8Array(buffer).fill(7);
    buffer.resize(3);
    isReadAs(view, Uint8Array.of(7, 7, 7));
    buffer.resize(0);
    isReadAs(view, NONE);
  });

  test('may be a subclass with a constructor of its own', () => {
    class Packet extends Uint8Array {
      constructor() {
        super(noise(40_000));
      }
    }
    isReadAs(new Packet(), noise(40_000));
  });

  test('that only has the prototype of a Uint8Array is refused', () => {
    const impostor = Object.create(Uint8Array.prototype, { length: { value: 3 } });
    refuses(() => lib.sha3_256(impostor), 'INPUT', 'sha3_256: data', 'got Object');
  });

  test('that is a string is text, never hex, and keeps its byte-order mark', () => {
    for (const text of ['', '0x1234', '\ufeffabc']) isReadAs(text, bytesOf(text));
  });

  test('may not be cut inside a surrogate pair', () => {
    for (const half of '😀'.split('')) {
      refuses(() => lib.absorb(lib.sha3_256.sponge(), half), 'INPUT', 'absorb: data', 'lone surrogate');
      refuses(() => lib.utf8(half), 'INPUT', 'utf8: text', 'lone surrogate');
    }
  });
});

test.each([
  ['with TextEncoder', () => lib],
  ['with none', () => load()],
  ['with a polyfill that lacks encodeInto', () => load('globalThis.TextEncoder = class { encode() {} }')],
])('text is the same bytes %s', (_, library) => {
  const k = library();
  for (const text of [1, 900].map((times) => EDGE_CHARACTERS.join('').repeat(times))) {
    expect(Buffer.compare(k.utf8(text), bytesOf(text))).toBe(0);
    equalOnEveryBackend(() => readings(text, k).map(hex), Array(6).fill(hex(sha3(bytesOf(text)))));
  }
});

test('RFC 4648, section 10', () => {
  const rows = {
    f: 'Zg==',
    fo: 'Zm8=',
    foo: 'Zm9v',
    foob: 'Zm9vYg==',
    fooba: 'Zm9vYmE=',
    foobar: 'Zm9vYmFy',
  };
  for (const [text, base64] of Object.entries(rows)) {
    expect([lib.toBase64(bytesOf(text)), lib.fromBase64(base64)]).toEqual([base64, bytesOf(text)]);
  }
  expect(lib.fromHex('666F6F626172')).toEqual(bytesOf('foobar'));
});

test('fromHex says what is wrong', () => {
  const rows = {
    abc: 'odd number of digits, 3$',
    '0xabc': 'digits, 3$',
    g0: 'index 0$',
    '0x0x00': 'index 3$',
    '00 11': 'index 2$',
  };
  for (const [text, got] of Object.entries(rows))
    refuses(() => lib.fromHex(text), 'FORMAT', 'fromHex: text', got);
});

test('fromBase64 says what is wrong', () => {
  const rows = {
    'Zm9v\n': 'index 4$',
    'Zg==Zg==': 'index 2$',
    '++--': 'both alphabets',
    '//__': 'both alphabets',
    Zm9vA: '5 digits and 0 padding',
    'Zg=': '2 digits and 1 padding',
    'Zm9v==': '4 digits and 2 padding',
    'Zh==': 'stray bits',
  };
  for (const [text, got] of Object.entries(rows))
    refuses(() => lib.fromBase64(text), 'FORMAT', 'fromBase64: text', got);
});

test('no text is left in RegExp.input, where any code could read it', () => {
  const calls = [
    () => lib.fromHex('0xc0ffee'),
    () => lib.fromBase64('c0ffee+/'),
    () => lib.kmac128('c0ffee é', '', 16),
    () => lib.utf8('c0ffee é'),
    () => thrownBy(() => lib.fromHex('c0ffee!')),
    () => thrownBy(() => lib.fromBase64('c0ffee!')),
    () => thrownBy(() => lib.sha3_256('c0ffee\ud800')),
  ];
  for (const call of calls) {
    call();
    const { input } = RegExp;
    expect(input).not.toContain('c0ffee');
  }
});

describe('concat of one iterable', () => {
  test('takes more parts than a call has room for', () => {
    const parts = Array.from({ length: 150_000 }, (_, i) => Uint8Array.of(i, i >> 8));
    expect(Buffer.concat(parts).equals(lib.concat(parts))).toBe(true);
  });

  test('takes a set, nothing, and a generator that reuses its buffer', () => {
    function* reusing(buffer = new Uint8Array(2)) {
      for (const byte of [1, 2]) yield buffer.fill(byte);
    }
    expect([new Set(['a', 'é']), [], reusing()].map((parts) => lib.toHex(lib.concat(parts)))).toEqual([
      '61c3a9',
      '',
      '01010202',
    ]);
  });

  test('refuses numbers, a list among other parts, and a boxed string', () => {
    refuses(() => lib.concat(untyped([1, 2])), 'INPUT', 'concat: parts[0]');
    refuses(() => lib.concat(untyped(['a']), 'b'), 'INPUT', 'concat: parts[0]');
    refuses(() => lib.concat(untyped(new String('ab'))), 'INPUT', 'concat: parts[0]');
  });
});

test('concat names the part that it refuses, and returns no more than 2^31 - 1 bytes', () => {
  refuses(() => lib.concat('a', untyped([1])), 'INPUT', 'concat: parts[1]');
  refuses(
    () => lib.concat(...Array(2048).fill(new Uint8Array(2 ** 20))),
    'RANGE',
    "concat: the result's length",
  );
});

test('results are fresh arrays that own their whole buffer', () => {
  const [bytes, s] = [noise(200), lib.shake128.sponge()];
  const calls = [0, 32, 40_000].flatMap((length) => [
    () => lib.shake128(bytes, length),
    () => lib.squeeze(lib.pad(s), length)[1],
    () => lib.digestMany(s, [bytes, bytes], length)[1],
    () => lib.digestChunks(s, bytes, 100, length),
    () => lib.utf8('é'.repeat(length)),
  ]);
  calls.push(
    () => lib.concat(bytes),
    () => lib.concat(),
    () => lib.keccakPBytes(bytes, 0),
    () => lib.leftEncode(0),
  );
  for (const call of calls) {
    const [first, second] = [call(), call()];
    expect(first.buffer.byteLength).toBe(first.length);
    expect(new Set([first.buffer, second.buffer, bytes.buffer]).size).toBe(3);
  }
});

test('each piece of encoded text is zeroed after its use', () => {
  const pieces: Uint8Array[] = [];
  for (const times of [1, 100]) forEachChunk('key'.repeat(times), (piece) => pieces.push(piece));
  expect(pieces).toEqual([new Uint8Array(3), new Uint8Array(300)]);
});
