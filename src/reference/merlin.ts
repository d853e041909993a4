// Merlin v1.0: transcripts on STROBE. L is in bits, though the lengths that Merlin hashes count bytes.
import { ascii, type Bits, bitsBy, concat, zeros } from './bits';
import { initialize, operate, type StrobeState } from './strobe';

/** A label, and the secret that it names. */
export type Witness = readonly [label: Bits, W: Bits];

/** x in n bytes, the least significant first. */
function LE(x: number | bigint, n: number): Bits {
  return bitsBy(8 * n, (i) => Number((BigInt(x) >> BigInt(i)) & 1n));
}

function meta(state: StrobeState, X: Bits): StrobeState {
  return operate(state, 'AD', X, { meta: true })[0];
}

/** Says what the next operation is for, and how long it is. */
function announce(state: StrobeState, label: Bits, L: number): StrobeState {
  return meta(state, concat(label, LE(L / 8, 4)));
}

/** The transcript that a protocol starts with. */
export function newTranscript(label: Bits): StrobeState {
  return appendMessage(initialize(128, ascii('Merlin v1.0')), ascii('dom-sep'), label);
}

/** The transcript with the message M added. */
export function appendMessage(transcript: StrobeState, label: Bits, M: Bits): StrobeState {
  return operate(announce(transcript, label, M.length), 'AD', M)[0];
}

/** The transcript with an integer below 2^64 added. */
export function appendInteger(transcript: StrobeState, label: Bits, x: bigint): StrobeState {
  return appendMessage(transcript, label, LE(x, 8));
}

/** The transcript after a challenge of L bits, and that challenge. */
export function challengeBytes(
  transcript: StrobeState,
  label: Bits,
  L: number,
): readonly [StrobeState, Bits] {
  return operate(announce(transcript, label, L), 'PRF', zeros(L));
}

/** The prover's generator: a fork of the transcript, keyed with each witness and then with the entropy Z. */
export function buildRng(transcript: StrobeState, witnesses: readonly Witness[], Z: Bits): StrobeState {
  let fork = transcript;
  for (const [label, W] of witnesses) [fork] = operate(announce(fork, label, W.length), 'KEY', W);
  return operate(meta(fork, ascii('rng')), 'KEY', Z)[0];
}

/** The generator after a draw of L bits, and those bits. */
export function randomBytes(generator: StrobeState, L: number): readonly [StrobeState, Bits] {
  return operate(meta(generator, LE(L / 8, 4)), 'PRF', zeros(L));
}
