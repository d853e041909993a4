// What each `alg` of the vectors means: as one call, as a sponge, and in the reference model's bit strings.
import * as library from 'keccak-sponge';
import type { Absorbing } from 'keccak-sponge';
import type * as reference from 'keccak-sponge/reference';
import { type Bits, fromBytes } from '../../../src/reference/bits';
import { HMAC } from '../../../src/reference/fips198';
import { LegacyKeccak, RawSHAKE, SHA3, SHAKE, type Strength } from '../../../src/reference/fips202';
import { fullRounds } from '../../../src/reference/permutation';
import { Sponge } from '../../../src/reference/sponge';
import * as sp800185 from '../../../src/reference/sp800-185';
import type { Case } from './cases';
import { kmacFromParts, parallelHashFromParts } from './parts';

/** The one-call functions, which the root entry and the reference model have in common. */
export type OneCalls = typeof reference;

/** The ways to compute an algorithm. */
export interface Algorithm {
  /** For cases in whole bytes. */
  readonly oneCall?: (api: OneCalls, c: Case) => Uint8Array;
  /** The sponge that has absorbed the case. */
  readonly sponge?: (c: Case) => Absorbing;
  /** The reference model, for cases that `oneCall` cannot take. */
  readonly model?: (c: Case) => Bits;
}

const M = (c: Case): Bits => fromBytes(c.msg, c.msgBits);
const K = (c: Case): Bits => fromBytes(c.key, c.keyBits);
const S = (c: Case): Bits => fromBytes(c.customization);
const custom = ({ customization }: Case): { customization: Uint8Array } => ({ customization });

function fed(s: Absorbing, c: Case): Absorbing {
  return c.msgBits % 8 === 0 ? library.absorb(s, c.msg) : library.absorbBits(s, c.msg, c.msgBits);
}

function fixedLength(d: 224 | 256 | 384 | 512): Record<string, Algorithm> {
  return {
    [`sha3-${d}`]: {
      oneCall: (api, c) => api[`sha3_${d}`](c.msg),
      sponge: (c) => fed(library[`sha3_${d}`].sponge(), c),
      model: (c) => SHA3(d, M(c)),
    },
    [`keccak-${d}`]: {
      oneCall: (api, c) => api[`keccak${d}`](c.msg),
      sponge: (c) => fed(library[`keccak${d}`].sponge(), c),
      model: (c) => LegacyKeccak(d, M(c)),
    },
    [`hmac-sha3-${d}`]: {
      oneCall: (api, c) => api.hmac(api[`sha3_${d}`], c.key, c.msg),
      sponge: (c) => fed(library.hmac.sponge(library[`sha3_${d}`], c.key), c),
      model: (c) => HMAC((text) => SHA3(d, text), 200 - d / 4, K(c), M(c)),
    },
  };
}

function shakes(n: Strength): Record<string, Algorithm> {
  const named = ({ functionName, customization }: Case): object => ({ functionName, customization });
  return {
    [`shake${n}`]: {
      oneCall: (api, c) => api[`shake${n}`](c.msg, c.length),
      sponge: (c) => fed(library[`shake${n}`].sponge(), c),
      model: (c) => SHAKE(n, M(c), c.outBits),
    },
    [`rawshake${n}`]: {
      oneCall: (api, c) => api[`rawshake${n}`](c.msg, c.length),
      sponge: (c) => fed(library[`rawshake${n}`].sponge(), c),
      model: (c) => RawSHAKE(n, M(c), c.outBits),
    },
    [`cshake${n}`]: {
      oneCall: (api, c) => api[`cshake${n}`](c.msg, c.length, named(c)),
      sponge: (c) => fed(library[`cshake${n}`].sponge(named(c)), c),
      model: (c) => sp800185.cSHAKE(n, M(c), c.outBits, fromBytes(c.functionName), S(c)),
    },
    [`turboshake${n}`]: {
      oneCall: (api, c) => api[`turboshake${n}`](c.msg, c.length, { domain: c.domain }),
      sponge: (c) => fed(library[`turboshake${n}`].sponge({ domain: c.domain }), c),
    },
    [`kt${n}`]: {
      oneCall: (api, c) => api[`kt${n}`](c.msg, c.length, custom(c)),
      sponge: (c) => fed(library[`kt${n}`].sponge(custom(c)), c),
    },
  };
}

function kmacs(n: Strength): Record<string, Algorithm> {
  const kmac: Algorithm = {
    oneCall: (api, c) => api[`kmac${n}`](c.key, c.msg, c.length, custom(c)),
    sponge: (c) =>
      c.keyBits % 8 === 0 && c.outBits % 8 === 0
        ? fed(library[`kmac${n}`].sponge(c.key, c.length, custom(c)), c)
        : kmacFromParts(n, c, c.outBits),
    model: (c) => sp800185.KMAC(n, K(c), M(c), c.outBits, S(c)),
  };
  return {
    [`kmac${n}`]: kmac,
    // SP 800-108r1: the context is the message, and the label is the customization.
    [`kdf-kmac${n}`]: kmac,
    [`kmacxof${n}`]: {
      oneCall: (api, c) => api[`kmacxof${n}`](c.key, c.msg, c.length, custom(c)),
      sponge: (c) =>
        c.keyBits % 8 === 0
          ? fed(library[`kmacxof${n}`].sponge(c.key, custom(c)), c)
          : kmacFromParts(n, c, 0),
      model: (c) => sp800185.KMACXOF(n, K(c), M(c), c.outBits, S(c)),
    },
  };
}

function tupleHashes(n: Strength): Record<string, Algorithm> {
  const withItems = (s: Absorbing, c: Case): Absorbing => c.tuple.reduce(library.absorbItem, s);
  return {
    [`tuplehash${n}`]: {
      oneCall: (api, c) => api[`tuplehash${n}`](c.tuple, c.length, custom(c)),
      sponge: (c) => withItems(library[`tuplehash${n}`].sponge(c.length, custom(c)), c),
    },
    [`tuplehashxof${n}`]: {
      oneCall: (api, c) => api[`tuplehashxof${n}`](c.tuple, c.length, custom(c)),
      sponge: (c) => withItems(library[`tuplehashxof${n}`].sponge(custom(c)), c),
    },
  };
}

function parallelHashes(n: Strength): Record<string, Algorithm> {
  const blocked = (c: Case): { blockSize: number } => ({ blockSize: c.blockSize, ...custom(c) });
  return {
    [`parallelhash${n}`]: {
      oneCall: (api, c) => api[`parallelhash${n}`](c.msg, c.length, blocked(c)),
      sponge: (c) =>
        c.outBits % 8 === 0
          ? fed(library[`parallelhash${n}`].sponge(c.length, blocked(c)), c)
          : parallelHashFromParts(n, c),
      model: (c) => sp800185.ParallelHash(n, M(c), c.blockSize, c.outBits, S(c)),
    },
    [`parallelhashxof${n}`]: {
      oneCall: (api, c) => api[`parallelhashxof${n}`](c.msg, c.length, blocked(c)),
      sponge: (c) => fed(library[`parallelhashxof${n}`].sponge(blocked(c)), c),
      model: (c) => sp800185.ParallelHashXOF(n, M(c), c.blockSize, c.outBits, S(c)),
    },
  };
}

const RAW: Record<string, Algorithm> = {
  'keccak-sponge': {
    sponge: (c) => fed(library.keccakSponge({ width: c.width, rate: c.rateBits / 8 }), c),
    model: (c) => Sponge(c.width, fullRounds(c.width), c.rateBits, M(c), c.outBits),
  },
  // The permutation is no sponge, so the targets call its public functions themselves.
  'keccak-p': {},
};

/** Every algorithm of the Keccak family, by its name in the vectors. */
export const ALGORITHMS: ReadonlyMap<string, Algorithm> = new Map(
  [
    ...([224, 256, 384, 512] as const).map(fixedLength),
    ...[shakes, kmacs, tupleHashes, parallelHashes].flatMap((family) => [family(128), family(256)]),
    RAW,
  ].flatMap((algorithms) => Object.entries(algorithms)),
);
