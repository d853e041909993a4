// Where a plan starts, and how the machine takes a start through pieces: to an engine, or on to a digest.
import { ByteArray, type Bytes } from '../bytes/input';
import type { Pieces } from '../bytes/pieces';
import { forEachPiece } from '../bytes/text-pieces';
import { digest } from '../kernel/dispatch';
import { type ReadonlyState, type Shape, shapeOf } from '../kernel/state';
import type { Engine } from './engines/engine';
import { PlainEngine } from './engines/plain';
import type { Params } from './params';

/** A sponge on Keccak[1600] that has not run yet. */
export interface Start<E extends Engine> {
  /** Its params, but for its name and the end of its output. */
  readonly shape: Pick<Params, 'rate' | 'rounds' | 'suffix' | 'leafSize'>;
  /** Makes an engine. */
  begin(): E;
  /** The digest after `pieces` with no engine, if that can be done. */
  digest(pieces: Pieces, length: number): Bytes | undefined;
}

/** One Keccak state: the zero state, or one that is only read. */
export class PlainStart implements Start<PlainEngine> {
  declare readonly shape: Shape;
  declare readonly state: ReadonlyState | undefined;

  constructor(shape: Shape, state?: ReadonlyState) {
    this.shape = shape;
    this.state = state;
  }

  begin(): PlainEngine {
    return new PlainEngine(this.shape, this.state?.words.slice(), this.state?.offset);
  }

  digest(pieces: Pieces, length: number): Bytes | undefined {
    return digest(this.shape, this.state, pieces, length);
  }
}

/** The zero state of Keccak-p[1600, `rounds`]. */
export function zeroStart(rate: number, rounds: number, suffix: number): PlainStart {
  return new PlainStart(shapeOf(rate, rounds, suffix));
}

/** The same state, with another byte to start its padding. */
export function paddedWith({ shape, state }: PlainStart, suffix: number): PlainStart {
  return new PlainStart(shapeOf(shape.rate, shape.rounds, suffix), state);
}

/** A new engine that has absorbed `pieces`. */
export function engineAfter<E extends Engine>(start: Start<E>, pieces: Pieces): E {
  const engine = start.begin();
  for (const piece of pieces) {
    if (typeof piece === 'string') forEachPiece(piece, false, (bytes) => engine.absorb(bytes));
    else engine.absorb(piece);
  }
  return engine;
}

/** The first `length` bytes of output after `pieces`. */
export function digestAfter(start: Start<Engine>, pieces: Pieces, length: number): Bytes {
  return start.digest(pieces, length) ?? digestByEngine(start, pieces, length);
}

/** The same, for pieces that the start has declined. */
export function digestByEngine(start: Start<Engine>, pieces: Pieces, length: number): Bytes {
  const output = new ByteArray(length);
  const engine = engineAfter(start, pieces);
  engine.pad(0, 0);
  engine.squeeze(output);
  engine.wipe();
  return output;
}
