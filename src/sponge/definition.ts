// A standard Keccak[1600] sponge with fixed parameters: its start value, and its one-call path.
import { ByteArray, type Bytes, type Message } from '../bytes/input';
import { forEachPiece } from '../bytes/text-pieces';
import { digestShort, isShort, sizeBound } from '../kernel/short-digest';
import { paramsOf } from './params';
import { PlainEngine, type PlainShape, shapeOf } from './plain';
import type { Absorbing, Params } from './types';
import { freshParts, seal } from './value';

/** A named sponge, whose parameters the library chose and so need no check. */
export interface Definition {
  readonly params: Params;
  readonly shape: PlainShape;
}

/** Defines Keccak-p[1600, `rounds`] with a capacity of twice `strength` bits. */
export function define(
  name: string,
  strength: number,
  suffix: number,
  rounds = 24,
  outputLength?: number,
): Definition {
  const rate = rateAt(strength);
  return {
    params: paramsOf({ name, width: 1600, rate, rounds, suffix, outputLength }),
    shape: shapeOf(rate, rounds, suffix),
  };
}

/** The rate in bytes that leaves a capacity of twice `strength` bits. */
export function rateAt(strength: number): number {
  return (1600 - 2 * strength) / 8;
}

/** A new sponge that has taken no input. */
export function startOf({ params, shape }: Definition): Absorbing {
  return seal<'absorbing'>(freshParts(params, new PlainEngine(shape)));
}

/** `digest(absorb(startOf(definition), message), length)`, with no values in between. */
export function hashWith({ shape }: Definition, message: Message, length: number): Bytes {
  if (isShort(sizeBound(message), length))
    return digestShort(shape, undefined, [message], shape.suffix, length);
  const output = new ByteArray(length);
  const engine = new PlainEngine(shape);
  if (typeof message === 'string') forEachPiece(message, false, (piece) => engine.absorb(piece));
  else engine.absorb(message);
  engine.pad(0, 0);
  engine.squeeze(output);
  engine.wipe();
  return output;
}
