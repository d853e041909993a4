// The bytes of a saved state, version 1. docs/saved-state.md describes them, and must change with this file.
import { SHAKE } from '../algorithms/shake';
import { equalBytes } from '../bytes/equal';
import { ByteArray, type Bytes } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import { utf8 } from '../bytes/utf8';
import { checkLength, MAX_TOTAL } from '../errors/numbers';
import { type SpongeError, spongeError } from '../errors/sponge-error';
import type { Params } from '../machine/params';
import { digestAfter } from '../machine/start';
import type { Progress } from '../machine/states';
import type { Phase } from '../sponge/types';

/** What a saved state says. Nothing in it has been checked against an algorithm. */
export interface Saved extends Progress {
  readonly params: Params;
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
      name: String.fromCharCode(...sliceOf(bytes, AT.name, NAME_SIZE)).replace(/\0+$/, ''),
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
    states: sliceOf(bytes, AT.states, statesLength),
    trailer: sliceOf(bytes, AT.states + statesLength, view.getUint32(AT.trailerLength)),
  };
}

// The version comes before all else, since a later one may lay out everything after it differently.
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
  const matches = equalBytes(checksum, sliceOf(bytes, end, CHECKSUM_SIZE));
  checksum.fill(0);
  if (!matches) throw notSaved('a wrong checksum');
}

/** SHAKE128, by a way that the testing kit does not see: it is no hash of the user's, and its input is a state. */
function checksumOf(bytes: Uint8Array, end: number): Bytes {
  return digestAfter(SHAKE(128).start, [sliceOf(bytes, 0, end)], CHECKSUM_SIZE);
}
