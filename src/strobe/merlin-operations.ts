// Merlin 1.0: each of its steps, as STROBE's operations. KEY and PRF overwrite their data, so that must be a copy.
import { ByteArray, type Bytes } from '../core/bytes/arrays';
import type { CheckedInput } from '../core/bytes/input';
import { byteLengthOf } from '../core/bytes/utf8';
import { FLAGS, metaAd, type Operation, operation } from './operations';
import { StrobeState } from './state';

/** meta-AD(label ‖ LE32(|data|)), and then the operation on `data`. */
function framed(label: CheckedInput, flags: number, data: CheckedInput): Operation[] {
  return [metaAd(label), metaAd(LE32(byteLengthOf(data)), true), operation(flags, data)];
}

function LE32(x: number): Bytes {
  const bytes = new ByteArray(4);
  for (let i = 0; i < 4; i++) bytes[i] = x >>> (8 * i);
  return bytes;
}

/** STROBE-128 under Merlin's name, with the label as its first message. */
export function newTranscript(label: CheckedInput): StrobeState {
  return StrobeState.start('merlin', 128, 'Merlin v1.0', appendMessage('dom-sep', label));
}

/** A message of the transcript. */
export function appendMessage(label: CheckedInput, message: CheckedInput): Operation[] {
  return framed(label, FLAGS.ad, message);
}

/** A challenge, which fills `zeros`. */
export function challengeBytes(label: CheckedInput, zeros: Uint8Array): Operation[] {
  return framed(label, FLAGS.prf, zeros);
}

/** One witness of a generator. */
export function rekeyWithWitness(label: CheckedInput, witness: Uint8Array): Operation[] {
  return framed(label, FLAGS.key, witness);
}

/** The last step in making a generator. Its label has no length. */
export function finalize(entropy: Uint8Array): Operation[] {
  return [metaAd('rng'), operation(FLAGS.key, entropy)];
}

/** A generator's output, which fills `zeros`. */
export function fillBytes(zeros: Uint8Array): Operation[] {
  return framed('', FLAGS.prf, zeros);
}
