// Text under hosts whose TextEncoder does less than it was asked.
import { createHash } from 'node:crypto';
import JsSha from '../../../src/compat/jssha/sha3';
import * as lib from '../../../src/index';
import * as strobe from '../../../src/strobe/index';
import * as merlin from '../../../src/strobe/merlin';
import { bytesOf, hex } from '../../support/core/samples';
import { textWays } from '../../support/core/text-ways';

type EncodeInto = TextEncoder['encodeInto'];

const { encodeInto } = TextEncoder.prototype;
const real: EncodeInto = (text, target) => encodeInto.call(new TextEncoder(), text, target);
const allButLast = (text: string) => [...text].slice(0, -1).join('');
const isExact = (text: string, target: Uint8Array) => Buffer.byteLength(text) === target.length;

const HOSTS: Record<string, EncodeInto | undefined> = {
  'is real': real,
  'stops early in a target of the exact size, as Node 26 does': (text, target) =>
    real(isExact(text, target) ? allButLast(text) : text, target),
  'always stops early': (text, target) => real(allButLast(text), target),
  'writes nothing, as Node 22 does past 2 GiB': () => ({ read: 0, written: 0 }),
  'gives no counts': (text, target) => void real(text, target) as never,
  'has no encodeInto': undefined,
};

const TEXTS = [47, 60, 140, 8191].flatMap((length) => [...'aж€😀'].map((last) => 'a'.repeat(length) + last));

// These encode text by the same means as the others, and would add a fifth to the time of each runtime's check.
const SLOW_WAYS: ReturnType<typeof textWays> = {
  'a dst': (x) => lib.expandMessageXof(lib.shake128, '', 16, { dst: x, securityBits: 128 }),
  'a plaintext': (x) => strobe.sendEnc(strobe.start(''), x)[1],
  'a message of a transcript': (x) => merlin.challenge(merlin.append(merlin.start(''), '', x), '', 16)[1],
};
const WAYS = Object.entries({ ...textWays(lib), ...SLOW_WAYS });

afterEach(() => (TextEncoder.prototype.encodeInto = encodeInto));

test.each(Object.keys(HOSTS))('text is its UTF-8 by every way in, where the encoder %s', (name) => {
  TextEncoder.prototype.encodeInto = HOSTS[name]!;
  for (const text of TEXTS) {
    const bytes = bytesOf(text);
    const resultsOf = (x: string | Uint8Array) =>
      WAYS.map(([way, call]) => [way, hex(call(x, bytes.length))]);
    expect(resultsOf(text)).toEqual(resultsOf(bytes));
    const sha3 = createHash('sha3-256').update(bytes).digest('hex');
    expect([hex(lib.sha3_256(text)), new JsSha('SHA3-256', 'TEXT').update(text).getHash('HEX')]).toEqual([
      sha3,
      sha3,
    ]);
  }
});

test.each(Object.keys(HOSTS))(
  'a tag does not pass for another last character, where the encoder %s',
  (name) => {
    TextEncoder.prototype.encodeInto = HOSTS[name]!;
    const [keyed, start] = [lib.kmac256.sponge('key', 32), 'a'.repeat(60)];
    const tag = lib.digest(lib.absorb(keyed, `${start}ж`));
    expect([...'жя'].map((last) => lib.verify(lib.absorb(keyed, start + last), tag))).toEqual([true, false]);
  },
);
