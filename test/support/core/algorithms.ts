// Every algorithm in one shape, beside its two oracles: the reference model and noble.
import fc from 'fast-check';
import { hmac as nobleHmac } from 'noble-hashes-2/hmac.js';
import * as nobleAddons from 'noble-hashes-2/sha3-addons.js';
import * as nobleSha3 from 'noble-hashes-2/sha3.js';
import * as lib from '../../../src/index';
import { type Bits, concatAll, fromBytes } from '../../../src/reference/bits';
import { HMAC } from '../../../src/reference/fips198';
import * as fips202 from '../../../src/reference/fips202';
import * as rfc9861 from '../../../src/reference/rfc9861';
import * as sp800185 from '../../../src/reference/sp800-185';
import { bytesAt, bytesOf, joined, lengthsAt, noise } from './samples';

/** All that a caller may choose. Each algorithm reads what applies to it. */
export interface Choices {
  key: Uint8Array;
  functionName: Uint8Array;
  customization: Uint8Array;
  blockSize: number;
  domain: number;
  length: number;
}

export interface Kind {
  name: string;
  rate: number;
  /** The finest input that its sponge takes. */
  inputUnit: 'bits' | 'bytes' | 'items';
  sponge: (choices: Choices) => lib.Absorbing;
  /** `choices.length` bytes of output, unless the length is fixed. Only TupleHash keeps the parts apart. */
  model: (choices: Choices, parts: Bits[]) => Bits;
}

export interface Algorithm extends Kind {
  oneCall: (choices: Choices, parts: Uint8Array[]) => Uint8Array;
  noble: (choices: Choices, parts: Uint8Array[]) => Uint8Array;
}

type Strength = fips202.Strength;
const rateAt = (strength: number) => 200 - strength / 4;
const options = ({ customization }: Choices) => ({ customization });
const nobleOptions = (c: Choices) => ({ dkLen: c.length, personalization: c.customization });

function fixedHashes(d: 224 | 256 | 384 | 512): Algorithm[] {
  const hashes = [
    [`sha3-${d}`, lib[`sha3_${d}`], fips202.SHA3, nobleSha3[`sha3_${d}`]],
    [`keccak-${d}`, lib[`keccak${d}`], fips202.LegacyKeccak, nobleSha3[`keccak_${d}`]],
  ] as const;
  const rate = rateAt(d);
  return hashes.flatMap(([name, hash, H, noble]): Algorithm[] => [
    {
      name,
      rate,
      inputUnit: 'bits',
      sponge: () => hash.sponge(),
      oneCall: (_, parts) => hash(joined(parts)),
      model: (_, parts) => H(d, concatAll(parts)),
      noble: (_, parts) => noble(joined(parts)),
    },
    {
      name: `hmac-${name}`,
      rate,
      inputUnit: 'bits',
      sponge: (c) => lib.hmac.sponge(hash, c.key),
      oneCall: (c, parts) => lib.hmac(hash, c.key, joined(parts)),
      model: (c, parts) => HMAC((M) => H(d, M), rate, fromBytes(c.key), concatAll(parts)),
      noble: (c, parts) => nobleHmac(noble, c.key, joined(parts)),
    },
  ]);
}

function shakes(n: Strength): Algorithm[] {
  const shared = { rate: rateAt(n), inputUnit: 'bits' } as const;
  const strings = ({ functionName, customization }: Choices) => ({ functionName, customization });
  return [
    {
      ...shared,
      name: `shake${n}`,
      sponge: () => lib[`shake${n}`].sponge(),
      oneCall: (c, parts) => lib[`shake${n}`](joined(parts), c.length),
      model: (c, parts) => fips202.SHAKE(n, concatAll(parts), 8 * c.length),
      noble: (c, parts) => nobleSha3[`shake${n}`](joined(parts), { dkLen: c.length }),
    },
    {
      ...shared,
      name: `rawshake${n}`,
      sponge: () => lib[`rawshake${n}`].sponge(),
      oneCall: (c, parts) => lib[`rawshake${n}`](joined(parts), c.length),
      model: (c, parts) => fips202.RawSHAKE(n, concatAll(parts), 8 * c.length),
      noble: (c, parts) =>
        new nobleSha3.Keccak(rateAt(n), 0x07, 32, true).update(joined(parts)).xof(c.length),
    },
    {
      ...shared,
      name: `cshake${n}`,
      sponge: (c) => lib[`cshake${n}`].sponge(strings(c)),
      oneCall: (c, parts) => lib[`cshake${n}`](joined(parts), c.length, strings(c)),
      model: (c, parts) =>
        sp800185.cSHAKE(
          n,
          concatAll(parts),
          8 * c.length,
          fromBytes(c.functionName),
          fromBytes(c.customization),
        ),
      noble: (c, parts) =>
        nobleAddons[`cshake${n}`](joined(parts), { ...nobleOptions(c), NISTfn: c.functionName }),
    },
    {
      ...shared,
      name: `turboshake${n}`,
      sponge: ({ domain }) => lib[`turboshake${n}`].sponge({ domain }),
      oneCall: ({ length, domain }, parts) => lib[`turboshake${n}`](joined(parts), length, { domain }),
      model: (c, parts) => rfc9861.TurboSHAKE(n, concatAll(parts), c.domain, 8 * c.length),
      noble: (c, parts) => nobleAddons[`turboshake${n}`](joined(parts), { dkLen: c.length, D: c.domain }),
    },
    {
      ...shared,
      name: `kt${n}`,
      inputUnit: 'bytes',
      sponge: (c) => lib[`kt${n}`].sponge(options(c)),
      oneCall: (c, parts) => lib[`kt${n}`](joined(parts), c.length, options(c)),
      model: (c, parts) => rfc9861.KT(n, concatAll(parts), fromBytes(c.customization), 8 * c.length),
      noble: (c, parts) => nobleAddons[`kt${n}`](joined(parts), nobleOptions(c)),
    },
  ];
}

/** KMAC, TupleHash and ParallelHash, or their XOF twins. */
function derived(n: Strength, xof: '' | 'xof'): Algorithm[] {
  const shared = { rate: rateAt(n), inputUnit: 'bits' } as const;
  const XOF = xof && 'XOF';
  const blocks = ({ blockSize, customization }: Choices) => ({ blockSize, customization });
  return [
    {
      ...shared,
      name: `kmac${xof}${n}`,
      sponge: (c) =>
        xof
          ? lib[`kmacxof${n}`].sponge(c.key, options(c))
          : lib[`kmac${n}`].sponge(c.key, c.length, options(c)),
      oneCall: (c, parts) => lib[`kmac${xof}${n}`](c.key, joined(parts), c.length, options(c)),
      model: (c, parts) =>
        sp800185[`KMAC${XOF}`](
          n,
          fromBytes(c.key),
          concatAll(parts),
          8 * c.length,
          fromBytes(c.customization),
        ),
      noble: (c, parts) => nobleAddons[`kmac${n}${xof}`](c.key, joined(parts), nobleOptions(c)),
    },
    {
      ...shared,
      name: `tuplehash${xof}${n}`,
      inputUnit: 'items',
      sponge: (c) =>
        xof ? lib[`tuplehashxof${n}`].sponge(options(c)) : lib[`tuplehash${n}`].sponge(c.length, options(c)),
      oneCall: (c, parts) => lib[`tuplehash${xof}${n}`](parts, c.length, options(c)),
      model: (c, parts) => sp800185[`TupleHash${XOF}`](n, parts, 8 * c.length, fromBytes(c.customization)),
      noble: (c, parts) => nobleAddons[`tuplehash${n}${xof}`](parts, nobleOptions(c)),
    },
    {
      ...shared,
      name: `parallelhash${xof}${n}`,
      sponge: (c) =>
        xof
          ? lib[`parallelhashxof${n}`].sponge(blocks(c))
          : lib[`parallelhash${n}`].sponge(c.length, blocks(c)),
      oneCall: (c, parts) => lib[`parallelhash${xof}${n}`](joined(parts), c.length, blocks(c)),
      model: (c, parts) =>
        sp800185[`ParallelHash${XOF}`](
          n,
          concatAll(parts),
          c.blockSize,
          8 * c.length,
          fromBytes(c.customization),
        ),
      noble: (c, parts) =>
        nobleAddons[`parallelhash${n}${xof}`](joined(parts), { ...nobleOptions(c), blockLen: c.blockSize }),
    },
  ];
}

export const ALGORITHMS: Algorithm[] = [
  ...([224, 256, 384, 512] as const).flatMap(fixedHashes),
  ...([128, 256] as const).flatMap((n) => [...shakes(n), ...derived(n, ''), ...derived(n, 'xof')]),
];

export const algorithmNamed = (name: string) => ALGORITHMS.find((algorithm) => algorithm.name === name)!;

export const USUAL: Choices = {
  key: noise(32, 1),
  functionName: bytesOf('N'),
  customization: bytesOf('a domain'),
  blockSize: 200,
  domain: 0x2a,
  length: 32,
};

export function choicesAt(rate: number): fc.Arbitrary<Choices> {
  const strings = fc.oneof(bytesAt(4, 1), bytesAt(rate, 1));
  return fc.record({
    key: bytesAt(rate, 1),
    functionName: strings,
    customization: strings,
    blockSize: fc.constantFrom(61, rate - 1, rate, rate + 1, 2 * rate),
    domain: fc.integer({ min: 0x01, max: 0x7f }),
    length: lengthsAt(rate),
  });
}
