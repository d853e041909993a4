// The bytes of a saved state, version 1. docs/saved-state.md describes them, and must change with this file.
import { ByteArray, type Bytes, subarrayOf } from '../bytes/arrays';
import { type SpongeError, spongeError } from '../bytes/errors';
import { checkLength, MAX_TOTAL } from '../bytes/numbers';
import { equalBytes } from '../bytes/secrets';
import { utf8 } from '../bytes/utf8';
import { KeccakMode } from './modes/keccak';
import type { Params } from './params';
import type { Phase } from './types';

/** What a saved state says. Nothing in it has been checked against an algorithm. `SpongeState` describes the fields. */
export interface Saved {
  readonly params: Params;
  readonly phase: Phase;
  readonly position: number;
  readonly bits: number;
  readonly bitCount: number;
  /** The mode's Keccak states, joined. */
  readonly states: Uint8Array;
  readonly trailer: Uint8Array;
}

const MAGIC = 0x4b535047; // "KSPG"
const VERSION = 1;
const PHASES: readonly Phase[] = ['absorbing', 'squeezing', 'duplexing'];
const NAME_SIZE = 24;
const CHECKSUM_SIZE = 16;

/** Where each field of the header starts. Numbers are big-endian. */
const AT = {
  magic: 0,
  version: 4,
  phase: 5,
  name: 6,
  width: 30,
  rate: 32,
  rounds: 33,
  suffix: 34,
  hasOutputLength: 35,
  outputLength: 36,
  leafSize: 44,
  position: 52,
  bitCount: 60,
  bits: 61,
  statesLength: 62,
  trailerLength: 64,
  states: 68,
} as const;

/** The error for bytes that `exportState` did not write. */
export function notSaved(got: string): SpongeError {
  return spongeError('FORMAT', 'importState', `bytes must be a state saved by exportState, got ${got}`);
}

/** Writes a saved state. */
export function encode({ phase, params, position, bits, bitCount, states, trailer }: Saved): Bytes {
  const end = AT.states + states.length + trailer.length;
  const bytes = new ByteArray(checkLength('exportState', end + CHECKSUM_SIZE, "the result's length"));
  const view = new DataView(bytes.buffer);
  view.setUint32(AT.magic, MAGIC);
  view.setUint8(AT.version, VERSION);
  view.setUint8(AT.phase, PHASES.indexOf(phase));
  bytes.set(utf8(params.name), AT.name);
  view.setUint16(AT.width, params.width);
  view.setUint8(AT.rate, params.rate);
  view.setUint8(AT.rounds, params.rounds as number);
  view.setUint8(AT.suffix, params.suffix ?? 0);
  view.setUint8(AT.hasOutputLength, params.outputLength === undefined ? 0 : 1);
  view.setBigUint64(AT.outputLength, BigInt(params.outputLength ?? 0));
  view.setBigUint64(AT.leafSize, BigInt(params.leafSize ?? 0));
  view.setBigUint64(AT.position, BigInt(position));
  view.setUint8(AT.bitCount, bitCount);
  view.setUint8(AT.bits, bits);
  view.setUint16(AT.statesLength, states.length);
  view.setUint32(AT.trailerLength, trailer.length);
  bytes.set(states, AT.states);
  bytes.set(trailer, AT.states + states.length);
  const checksum = checksumOf(bytes, end);
  bytes.set(checksum, end);
  checksum.fill(0);
  return bytes;
}

/** Reads a saved state. The states and the trailer of the result are views of `bytes`. */
export function decode(bytes: Uint8Array): Saved {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkEnvelope(bytes, view);
  const count = (field: 'outputLength' | 'leafSize' | 'position'): number => {
    const value = Number(view.getBigUint64(AT[field]));
    if (value > MAX_TOTAL) throw notSaved(`a number past 2^53 - 1 as its ${field}`);
    return value;
  };
  const phase = PHASES[bytes[AT.phase]];
  if (phase === undefined) throw notSaved('an unknown phase');
  const hasOutputLength = bytes[AT.hasOutputLength];
  if (hasOutputLength > 1 || (hasOutputLength === 0 && count('outputLength') !== 0)) {
    throw notSaved('an outputLength that is neither present nor absent');
  }
  const statesLength = view.getUint16(AT.statesLength);
  return {
    phase,
    params: {
      name: String.fromCharCode(...subarrayOf(bytes, AT.name, NAME_SIZE)).replace(/\0+$/, ''),
      width: view.getUint16(AT.width),
      rate: bytes[AT.rate],
      rounds: bytes[AT.rounds],
      suffix: bytes[AT.suffix] || undefined,
      outputLength: hasOutputLength ? count('outputLength') : undefined,
      leafSize: count('leafSize') || undefined,
    },
    position: count('position'),
    bits: bytes[AT.bits],
    bitCount: bytes[AT.bitCount],
    states: subarrayOf(bytes, AT.states, statesLength),
    trailer: subarrayOf(bytes, AT.states + statesLength, view.getUint32(AT.trailerLength)),
  };
}

// The version is checked first, since a later one may lay out everything after it differently.
function checkEnvelope(bytes: Uint8Array, view: DataView): void {
  if (bytes.length <= AT.version || view.getUint32(AT.magic) !== MAGIC)
    throw notSaved('bytes of another kind');
  const version = bytes[AT.version];
  if (version > VERSION)
    throw notSaved(`format version ${version}, which needs a later version of keccak-sponge`);
  if (version !== VERSION) throw notSaved(`the unknown format version ${version}`);
  if (bytes.length < AT.states) throw notSaved(`a header cut short at ${bytes.length} bytes`);
  const end = AT.states + view.getUint16(AT.statesLength) + view.getUint32(AT.trailerLength);
  if (bytes.length !== end + CHECKSUM_SIZE) {
    throw notSaved(`${bytes.length} bytes where the header says ${end + CHECKSUM_SIZE}`);
  }
  const checksum = checksumOf(bytes, end);
  const matches = equalBytes(checksum, subarrayOf(bytes, end, CHECKSUM_SIZE));
  checksum.fill(0);
  if (!matches) throw notSaved('a wrong checksum');
}

/** SHAKE128 of the first `end` bytes. It avoids the public functions, so that the testing kit does not record a state. */
function checksumOf(bytes: Uint8Array, end: number): Bytes {
  const shake = KeccakMode.atZero(168, 24, 0x1f);
  const checksum = new ByteArray(CHECKSUM_SIZE);
  shake.absorb(subarrayOf(bytes, 0, end));
  shake.pad(0, 0);
  shake.squeeze(checksum);
  shake.wipe();
  return checksum;
}
