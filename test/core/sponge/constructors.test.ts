import * as lib from '../../../src/index';
import { refuses, thrownBy, untyped } from '../../support/core/refusals';
import { bytesOf, hex, joined, noise, NONE } from '../../support/core/samples';

const { absorb, customSponge, digest, duplex, keccakSponge, pad101 } = lib;

describe('keccakSponge and duplex', () => {
  test('default to Keccak-f[1600] from the zero state, with no suffix', () => {
    const s = keccakSponge({ rate: 136 });
    expect(s.params).toStrictEqual({ name: 'keccak-sponge', width: 1600, rate: 136, rounds: 24, suffix: 1 });
    expect(duplex({ rate: 3, width: 200 }).params).toStrictEqual({
      name: 'duplex',
      width: 200,
      rate: 3,
      rounds: 18,
    });
    expect([digest(s, 32), lib.duplexing(duplex({ rate: 136 }), '', 32)[1]]).toEqual([
      lib.keccak256(''),
      lib.keccak256(''),
    ]);
  });

  test('hint that a rate is not in bits, where it could be', () => {
    refuses(
      () => keccakSponge({ rate: 1088 }),
      'RANGE',
      'keccakSponge: rate',
      '1 to 199',
      'not bits',
      '136$',
    );
    refuses(() => duplex({ rate: 200 }), 'RANGE', 'duplex: rate', 'not bits');
    for (const rate of [0, 1089, 1600])
      refuses(() => keccakSponge({ rate }), 'RANGE', 'keccakSponge: rate', `got ${rate}$`);
  });

  test('check the state against the width, and do not keep it', () => {
    const state = lib.zeroState.map(() => 256n);
    refuses(() => duplex({ rate: 8, width: 200, state }), 'RANGE', 'duplex: state[0]');
    const s = keccakSponge({ rate: 8, state });
    state.fill(0n);
    expect(lib.stateOf(s)).toEqual(Array(25).fill(256n));
  });

  test('duplexing takes fewer bytes than the rate, of text too', () => {
    refuses(
      () => lib.duplexing(duplex({ rate: 4 }), 'éé', 0),
      'RANGE',
      "duplexing: data's length",
      '0 to 3',
      'got 4$',
    );
  });
});

describe('pad101', () => {
  test('gives the bytes of FIPS 202, table 6', () => {
    expect([7, 6, 0].map((used) => hex(pad101(0x06)(used, 8)))).toEqual(['86', '0680', '0600000000000080']);
    expect(hex(pad101()(0, 1))).toBe('81');
  });

  test('needs a place within a block', () => {
    refuses(() => pad101()(8, 8), 'RANGE', 'pad101: used');
    refuses(() => pad101()(0, 0), 'RANGE', 'pad101: rate');
  });
});

describe('customSponge', () => {
  const onKeccak = (options: Partial<lib.CustomSpongeOptions> = {}) =>
    customSponge({
      permute: (state) => lib.keccakPBytes(state),
      state: new Uint8Array(200),
      rate: 136,
      ...options,
    });

  test('pads with pad101(0x01) by default, and has neither rounds nor a suffix', () => {
    expect(digest(absorb(onKeccak(), 'abc'), 32)).toEqual(lib.keccak256('abc'));
    expect(onKeccak().params).toStrictEqual({ name: 'custom', width: 1600, rate: 136 });
  });

  test('starts from its state, and takes a padding of several blocks or of none', () => {
    const calls: number[][] = [];
    const start = (bytes: number[]) =>
      customSponge({
        permute: (state) => state.reverse(),
        state: Uint8Array.of(0x10, 0x20, 0x40),
        rate: 2,
        padding: (...args) => (calls.push(args), Uint8Array.from(bytes)),
      });
    // 11 22 40 is turned to 40 22 11, and 44 2a 11 to 11 2a 44.
    expect(hex(digest(absorb(start([2, 4, 8]), '\x01'), 4))).toBe('112a442a');
    expect(hex(digest(start([]), 3))).toBe('102040');
    expect(calls).toEqual([
      [1, 2],
      [0, 2],
    ]);
  });

  test('shares no buffer with its caller or with its permutation', () => {
    const [state, result] = [new Uint8Array(200), new Uint8Array(200)];
    const seen = [state, result];
    const permute = (given: lib.Bytes) => (seen.push(given), result.set(lib.keccakPBytes(given)), result);
    const start = onKeccak({ state, permute });
    const s = absorb(start, noise(300));
    for (const bytes of seen) bytes.fill(0xaa);
    expect([digest(s, 32), digest(start, 32)]).toEqual([lib.keccak256(noise(300)), lib.keccak256('')]);
  });

  test('may call the library from its permutation, in the midst of text or of a batch', () => {
    const text = 'é'.repeat(300);
    const permute = (state: Uint8Array) => (
      lib.digestMany(lib.kt128.sponge(), ['€'.repeat(9000), ''], 8),
      lib.keccakPBytes(state)
    );
    const sponges = [lib.keccak256.sponge(), onKeccak({ permute }), lib.keccak256.sponge()];
    const all = [absorb(sponges[1], text), ...lib.absorbMany(sponges, [text, text, text])];
    expect(lib.squeezeMany(lib.padMany(all), 32)[1]).toEqual(Array(4).fill(lib.keccak256(bytesOf(text))));
  });

  test("passes on its permutation's error, and is as good as before", () => {
    const failures = [new Error('mine')];
    const [failure] = failures;
    const s = onKeccak({
      permute(state) {
        if (failures.length > 0) throw failures.pop();
        return lib.keccakPBytes(state);
      },
    });
    const text = 'x'.repeat(200);
    expect(thrownBy(() => absorb(s, text))).toBe(failure);
    expect(digest(absorb(s, text), 32)).toEqual(lib.keccak256(joined([text])));
  });

  test('refuses by name a result of the wrong size or type', () => {
    const returning = (name: string, result: unknown) => () =>
      lib.pad(absorb(onKeccak({ [name]: () => result }), 'abc'));
    for (const size of [0, 199, 201])
      refuses(
        returning('permute', noise(size)),
        'RANGE',
        'customSponge: permute',
        '200 bytes',
        `got ${size}$`,
      );
    for (const size of [0, 132, 136])
      refuses(
        returning('padding', noise(size)),
        'RANGE',
        'customSponge: padding',
        `got ${size} bytes after 3$`,
      );
    for (const name of ['permute', 'padding'])
      refuses(returning(name, undefined), 'INPUT', `customSponge: ${name}'s result`);
  });

  test('refuses input that its permutation detaches', () => {
    const data = noise(300);
    const permute = (state: Uint8Array) => (
      data.length && structuredClone(data, { transfer: [data.buffer] }),
      state
    );
    refuses(() => absorb(onKeccak({ permute }), data), 'INPUT', 'customSponge: data', 'detached');
  });

  test('needs a state with room for a rate and a capacity', () => {
    for (const state of [NONE, noise(1)])
      refuses(() => onKeccak({ state, rate: 1 }), 'RANGE', 'customSponge: state');
    refuses(() => onKeccak({ state: noise(2), rate: 2 }), 'RANGE', 'customSponge: rate', '1 to 1');
    refuses(() => untyped(customSponge)(), 'INPUT', 'customSponge: permute');
  });
});
