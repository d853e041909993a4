// Every function of the root entry, of /strobe and of /merlin, with a valid call of it, as the contract gives them.
import * as lib from '../../../src/index';
import * as strobe from '../../../src/strobe/index';
import * as merlin from '../../../src/strobe/merlin';
import { untyped } from '../../support/core/refusals';
import { bytesOf } from '../../support/core/samples';

/** Every key and message here. No error may show it. */
export const SECRET = 'hunter22';

export type Role = 'input' | 'bytes' | 'text' | 'value' | 'array' | 'number' | 'bigint' | 'options' | 'other';

export interface Parameter {
  name: string;
  role: Role;
  valid: () => unknown;
  /** For a number, the nearest that are too small and too large. For options, the known keys. */
  details?: unknown[];
  optional?: boolean;
}

const parameter =
  (role: Role) =>
  (name: string, valid: () => unknown, ...details: unknown[]): Parameter => ({ name, role, valid, details });
const [value, array, other] = [parameter('value'), parameter('array'), parameter('other')];
const input = (name: string) => parameter('input')(name, () => bytesOf(SECRET));
const bytes = (name: string, valid = () => bytesOf(SECRET)) => parameter('bytes')(name, valid);
const text = (valid: string) => parameter('text')('text', () => valid);
const number = (name: string, valid: number, ...past: number[]) =>
  parameter('number')(name, () => valid, ...past);
const optional = (given: Parameter) => ({ ...given, optional: true });
const options = (valid: object) =>
  parameter('options')('options', () => ({ ...valid }), ...Object.keys(valid));

const keyed = () => lib.kmacxof128.sponge(SECRET);
const tree = () => lib.parallelhash128.sponge(32, { blockSize: 4 });
const [data, key, s] = [input('data'), input('key'), value('s', keyed)];
const length = number('length', 8, -1, 2 ** 31);
const wholeLength = number('length', 8, -1, 2 ** 53);
const state = array('state', () => lib.zeroState);
const stateBytes = bytes('bytes', () => new Uint8Array(200));
const width = optional(number('width', 1600, 24, 1601));
const rounds = optional(number('rounds', 1, -1, 256));
const sponges = array('sponges', () => [keyed()]);
const inputs = array('inputs', () => [SECRET]);
const items = other('items', () => [SECRET]);
const hash = other('hash', () => lib.sha3_256);
const custom = optional(options({ customization: SECRET }));
const strings = optional(options({ functionName: SECRET, customization: SECRET }));
const blocks = options({ blockSize: 8, customization: SECRET });
const domain = optional(options({ domain: 1 }));
const shape = { rate: 8, rounds: 1, width: 200, state: lib.zeroState };

const exchange = value('s', () => strobe.start(SECRET));
const mode = optional(options({ meta: true, more: false }));
const [t, label] = [value('t', () => merlin.start(SECRET)), input('label')];
const order = parameter('bigint')('order', () => 2n ** 255n - 19n, 0n, -1n);
const secrets = { witnesses: [[SECRET, SECRET] as const], entropy: bytesOf(SECRET.repeat(4)) };
const g = value('g', () => merlin.rng(merlin.start(SECRET), secrets));

const algorithm = (name: string, oneCall: Parameter[], sponge: Parameter[]) => ({
  [name]: oneCall,
  [`${name}.sponge`]: sponge,
});

export const SIGNATURES: Record<string, Parameter[]> = Object.assign(
  {
    toHex: [bytes('bytes')],
    toBase64: [bytes('bytes')],
    fromHex: [text('00')],
    fromBase64: [text('AA')],
    utf8: [text(SECRET)],
    equalBytes: [bytes('a'), bytes('b')],
    leftEncode: [number('x', 1, -1, 2 ** 53)],
    rightEncode: [number('x', 1, -1, 2 ** 53)],
    encodeString: [data],
    bytepad: [data, number('w', 8, 0, 2 ** 31)],
    theta: [state, width],
    rho: [state, width],
    pi: [state, width],
    chi: [state, width],
    iota: [state, number('roundIndex', 0, -(2 ** 53), 2 ** 53), width],
    keccakP: [state, rounds, width],
    keccakPBytes: [stateBytes, rounds, width],
    stateToBytes: [state, width],
    stateFromBytes: [stateBytes, width],
    absorb: [s, data],
    absorbBits: [s, data, number('bitLength', 64, -1, 65)],
    absorbItem: [s, data],
    pad: [s],
    squeeze: [value('s', () => lib.pad(keyed())), length],
    digest: [s, length],
    verify: [value('s', tree), bytes('tag')],
    wipe: [s],
    stateOf: [s],
    withTrailer: [s, data],
    withOutputLength: [s, wholeLength],
    absorbMany: [sponges, inputs],
    padMany: [sponges],
    squeezeMany: [array('sponges', () => [lib.pad(keyed())]), length],
    digestMany: [s, inputs, length],
    digestChunks: [s, data, number('chunkSize', 4, 0, 2 ** 53), length],
    leafDigests: [value('s', tree), data],
    absorbLeafDigests: [
      value('s', tree),
      bytes('digests', () => new Uint8Array(32)),
      number('offset', 0, -1, 1),
    ],
    keccakSponge: [options({ ...shape, suffix: 1 })],
    customSponge: [
      options({ permute: (same: unknown) => same, state: bytesOf(SECRET), rate: 4, padding: lib.pad101() }),
    ],
    pad101: [optional(number('suffix', 0x7f, 0, 0x80))],
    duplex: [options(shape)],
    duplexing: [
      value('d', () => lib.duplex({ rate: 9 })),
      data,
      number('length', 9, -1, 10),
      optional(options({ suffix: 1 })),
    ],
    exportState: [s],
    importState: [bytes('bytes', () => lib.exportState(keyed())), other('phase', () => 'absorbing')],
  },
  {
    expandMessageXof: [
      other('xof', () => lib.shake128),
      data,
      number('length', 8, -1, 65536),
      options({ dst: SECRET, securityBits: 128 }),
    ],
    'strobe.start': [input('protocol'), optional(options({ strength: 256 }))],
    'strobe.recvMac': [
      exchange,
      bytes('tag', () => strobe.sendMac(strobe.start(SECRET), 8)[1]),
      number('length', 8, 7, 2 ** 31),
      optional(options({ meta: false })),
    ],
    'merlin.start': [label],
    'merlin.append': [t, label, data],
    'merlin.appendU64': [t, label, number('value', 1, -1, 2 ** 53)],
    'merlin.challenge': [t, label, length],
    'merlin.challengeScalar': [t, label, order],
    'merlin.rng': [t, options(secrets)],
    'merlin.random': [g, length],
    'merlin.randomScalar': [g, order],
  },
  ...['ad', 'key', 'sendClr', 'recvClr', 'sendEnc', 'recvEnc'].map((name) => ({
    [`strobe.${name}`]: [exchange, data, mode],
  })),
  ...['ratchet', 'prf', 'sendMac'].map((name) => ({ [`strobe.${name}`]: [exchange, length, mode] })),
  algorithm('hmac', [hash, key, data], [hash, key]),
  ...[224, 256, 384, 512].flatMap((bits) => [
    algorithm(`sha3_${bits}`, [data], []),
    algorithm(`keccak${bits}`, [data], []),
  ]),
  ...[128, 256].flatMap((n) => [
    algorithm(`shake${n}`, [data, length], []),
    algorithm(`rawshake${n}`, [data, length], []),
    algorithm(`cshake${n}`, [data, length, strings], [strings]),
    algorithm(`kmac${n}`, [key, data, length, custom], [key, wholeLength, custom]),
    algorithm(`kmacxof${n}`, [key, data, length, custom], [key, custom]),
    algorithm(`tuplehash${n}`, [items, length, custom], [wholeLength, custom]),
    algorithm(`tuplehashxof${n}`, [items, length, custom], [custom]),
    algorithm(`parallelhash${n}`, [data, length, blocks], [wholeLength, blocks]),
    algorithm(`parallelhashxof${n}`, [data, length, blocks], [blocks]),
    algorithm(`turboshake${n}`, [data, length, domain], [domain]),
    algorithm(`kt${n}`, [data, length, custom], [custom]),
    { [`hopmac${n}`]: [key, data, number('length', 8, 3, 2 ** 31), custom] },
    {
      [`kdfKmac${n}`]: [
        input('secret'),
        input('info'),
        number('length', 8, 0, 2 ** 31),
        optional(options({ salt: SECRET })),
      ],
    },
  ]),
);

export const functionNamed = (name: string) =>
  name.split('.').reduce((owner, part) => owner[part], untyped({ ...lib, strobe, merlin }));
