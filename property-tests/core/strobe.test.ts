import fc from 'fast-check';
import * as reference from '../../src/reference';
import * as strobe from '../../src/strobe/index';
import { onEveryBackend } from '../../test/support/backends';
import { code, untyped } from '../../test/support/core/refusals';
import { bytesOf, bytesWith, joined, lengthsAt, NONE, texts } from '../../test/support/core/samples';

const ON_DATA = ['ad', 'key', 'sendClr', 'recvClr', 'sendEnc', 'recvEnc'] as const;
const ON_LENGTH = ['ratchet', 'prf', 'sendMac'] as const;

interface Step {
  name: (typeof ON_DATA)[number] | (typeof ON_LENGTH)[number];
  data: string | Uint8Array;
  meta: boolean;
}

const strengths = fc.constantFrom(128 as const, 256 as const);

// An operation's two bytes of framing move the edges of blocks.
const lengths = fc.oneof(fc.nat(5), ...[166, 134].flatMap((R) => [lengthsAt(R, 3), lengthsAt(R - 2, 1)]));
const steps: fc.Arbitrary<Step> = fc.record({
  name: fc.constantFrom(...ON_DATA, ...ON_LENGTH),
  data: fc.oneof({ weight: 5, arbitrary: bytesWith(lengths) }, { weight: 1, arbitrary: texts }),
  meta: fc.boolean(),
});
const histories = fc.array(steps, { maxLength: 6 });

/** The next value, and the output, which may be empty. */
function apply<S>(api: unknown, s: S, { name, data, meta }: Step, more = false): [S, Uint8Array] {
  const argument = ON_LENGTH.includes(untyped(name)) ? bytesOf(data).length : data;
  const result = untyped(api)[name](s, argument, { meta, more });
  return Array.isArray(result) ? untyped(result) : [result, NONE];
}

/** Each output, and then one that depends on the last state. */
function outputsOf(api: any, s: unknown, history: Step[]) {
  const outputs = history.map((step) => ([s] = apply(api, s, step))[1]);
  return [...outputs, api.prf(s, 16)[1]];
}

const after = (history: Step[], strength: 128 | 256) =>
  history.reduce((s, step) => apply(strobe, s, step)[0], strobe.start('test', { strength }));

// The model is slow, so each backend is held to the same answers.
const MODELLED = fc
  .sample(fc.tuple(strengths, bytesWith(lengths), histories), 60)
  .map(([strength, protocol, history]) => {
    const expected = outputsOf(reference.strobe, reference.strobe.start(protocol, { strength }), history);
    return { strength, protocol, history, expected };
  });

const RECEIVING: Record<string, Step['name']> = { sendClr: 'recvClr', sendEnc: 'recvEnc' };

onEveryBackend(() => {
  test('any history gives what the reference model does', () => {
    for (const { strength, protocol, history, expected } of MODELLED) {
      expect(outputsOf(strobe, strobe.start(protocol, { strength }), history)).toEqual(expected);
    }
  });

  test('a sender and a receiver agree, whoever sends', () => {
    const turns = fc.array(
      fc.tuple(
        steps.filter(({ name }) => !name.startsWith('recv')),
        fc.nat(1),
      ),
      { maxLength: 8 },
    );
    fc.assert(
      fc.property(strengths, turns, (strength, all) => {
        const ends = [0, 1].map(() => strobe.start('test', { strength }));
        for (const [step, from] of all) {
          const { name, data, meta } = step;
          const to = 1 - from;
          if (name === 'sendMac') {
            const length = 8 + data.length;
            const [sent, tag] = strobe.sendMac(ends[from], length, { meta });
            [ends[from], ends[to]] = [sent, strobe.recvMac(ends[to], tag, length, { meta })];
            continue;
          }
          const [sent, output] = apply(strobe, ends[from], step);
          const wire = name === 'sendEnc' ? output : data;
          const [received, got] = apply(strobe, ends[to], {
            name: RECEIVING[name] ?? name,
            data: wire,
            meta,
          });
          expect(got).toEqual(name === 'sendEnc' ? bytesOf(data) : output);
          [ends[from], ends[to]] = [sent, received];
        }
        expect(strobe.prf(ends[0], 16)[1]).toEqual(strobe.prf(ends[1], 16)[1]);
      }),
      { numRuns: 60 },
    );
  });

  test('with more, the cuts do not matter, and without it they do', () => {
    const pieces = fc.array(bytesWith(lengths), { minLength: 2, maxLength: 4 });
    fc.assert(
      fc.property(strengths, histories, steps, pieces, (strength, history, step, all) => {
        const inPieces = (more: boolean) => {
          let s = after(history, strength);
          const outputs = all.map((data, i) => ([s] = apply(strobe, s, { ...step, data }, more && i > 0))[1]);
          return [s, joined(outputs)];
        };
        const whole = apply(strobe, after(history, strength), { ...step, data: joined(all) });
        expect(inPieces(true)).toEqual(whole);
        expect(inPieces(false)[0]).not.toEqual(whole[0]);
      }),
      { numRuns: 60 },
    );
  });

  test('any changed bit of a key, a nonce, a header, a ciphertext or a tag fails recvMac', () => {
    const parts = fc.array(bytesWith(lengths.map((length) => length + 1)), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(
        strengths,
        parts,
        fc.nat(4),
        fc.nat(),
        (strength, [key, nonce, header, text], which, bit) => {
          const keyed = (k: Uint8Array, n: Uint8Array) => strobe.ad(strobe.key(after([], strength), k), n);
          const [sent, ciphertext] = strobe.sendEnc(strobe.sendClr(keyed(key, nonce), header), text);
          const wire = [key, nonce, header, ciphertext, strobe.sendMac(sent, 16)[1]].map(bytesOf);
          const receive = () => {
            const [received] = strobe.recvEnc(strobe.recvClr(keyed(wire[0], wire[1]), wire[2]), wire[3]);
            strobe.recvMac(received, wire[4], 16);
          };
          receive();
          wire[which][(bit >> 3) % wire[which].length] ^= 1 << (bit & 7);
          expect(receive).toThrow(code('AUTH'));
        },
      ),
    );
  });

  test('a value encrypts again just if the operation and the data are the same', () => {
    const messages = fc.record({ data: bytesWith(lengths), meta: fc.boolean() });
    fc.assert(
      fc.property(strengths, histories, messages, messages, (strength, history, one, other) => {
        const s = after(history, strength);
        const send = ({ data, meta }: typeof one) => strobe.sendEnc(s, data, { meta });
        const first = send(one);
        fc.pre(one.meta !== other.meta || `${one.data}` !== `${other.data}`);
        expect(() => send(other)).toThrow(code('PHASE'));
        expect(send(one)).toEqual(first);
      }),
      { numRuns: 30 },
    );
  });

  test('forks never disturb each other', () => {
    fc.assert(
      fc.property(strengths, histories, histories, steps, (strength, trunk, branch, other) => {
        let s = after(trunk, strength);
        for (const step of branch) {
          apply(strobe, other.name === 'sendEnc' ? strobe.ad(s, 'fork') : s, other);
          const [next] = apply(strobe, s, step);
          expect(() => strobe.recvMac(s, new Uint8Array(8), 8)).toThrow(code('AUTH'));
          s = next;
        }
        expect(s).toEqual(after([...trunk, ...branch], strength));
      }),
      { numRuns: 30 },
    );
  });
});
