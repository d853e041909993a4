// A plan describes a hash before its message is known: where it starts, and what goes before and after the message. Each
// algorithm is defined once, as a function that returns a plan, which serves both its one-shot function and its `.sponge`.
//
// `absorb` and the `with` methods mirror the public functions of those names, but only take note: nothing is copied or hashed
// until the plan is run. So a plan that holds a user's buffer must not outlive the call. One that holds none may be kept.
import { ByteArray, type Bytes } from '../bytes/arrays';
import { followedBy, NO_PIECES, type Pieces } from '../bytes/pieces';
import { forEachChunk } from '../bytes/utf8';
import type { KeccakMode } from '../sponge/modes/keccak';
import { type Immutable, inputKeccakOf } from '../sponge/modes/mode';
import type { TreeMode } from '../sponge/modes/tree';
import { observer } from '../sponge/observer';
import type { Params } from '../sponge/params';
import { type InputUnit, SpongeState } from '../sponge/state';
import { prependTrailer } from '../sponge/trailer';

/** A plan that starts from one Keccak state, or from a tree. */
export type AnyPlan = Plan<Immutable<KeccakMode | TreeMode>>;

/** The hash of `prefix ‖ message ‖ trailer`, from `start`. In a tree, the prefix goes straight into the root. */
export class Plan<Start extends Immutable<KeccakMode | TreeMode> = Immutable<KeccakMode>> {
  constructor(
    readonly start: Start,
    readonly prefix: Pieces = NO_PIECES,
    readonly trailer: Pieces = NO_PIECES,
    readonly outputLength?: number,
    readonly inputUnit: InputUnit = 'bits',
  ) {}

  /** The plan that also absorbs `pieces` before the message. */
  absorb(pieces: Pieces): Plan<Start> {
    return new Plan(
      this.start,
      followedBy(this.prefix, pieces),
      this.trailer,
      this.outputLength,
      this.inputUnit,
    );
  }

  /** The plan that absorbs `pieces` after the message, and before any earlier trailer. */
  withTrailer(pieces: Pieces): Plan<Start> {
    return new Plan(
      this.start,
      this.prefix,
      followedBy(pieces, this.trailer),
      this.outputLength,
      this.inputUnit,
    );
  }

  /** The plan whose sponge gives `length` bytes of output, or any number if that is `undefined`. */
  withOutputLength(length: number | undefined): Plan<Start> {
    return new Plan(this.start, this.prefix, this.trailer, length, this.inputUnit);
  }

  /** The plan whose sponge takes no smaller input than `unit`. */
  withInputUnit(unit: InputUnit): Plan<Start> {
    return new Plan(this.start, this.prefix, this.trailer, this.outputLength, unit);
  }

  /** Runs the plan on `message`, and returns `length` bytes of output. The testing kit lists the hash under `name`. */
  digest(name: string, message: Pieces, length: number): Bytes {
    const output = this.digestUnobserved(message, length);
    observer?.hashed(name, this, message, output);
    return output;
  }

  /** The same, for a hash inside another algorithm, which the testing kit does not list. */
  digestUnobserved(message: Pieces, length: number): Bytes {
    const rest = followedBy(message, this.trailer);
    // Up to 32 KiB take one call of the kernel. Anything longer is absorbed, padded and squeezed in turn.
    return (
      this.start.tryDigestInOneJob(followedBy(this.prefix, rest), length) ?? this.digestInSteps(rest, length)
    );
  }

  /** Runs the plan up to its message. The result keeps none of the user's buffers. */
  toSpongeState(params: Params): SpongeState {
    const mode = this.afterPrefix();
    observer?.started(mode, this);
    const trailer = this.trailer.reduceRight(prependTrailer, undefined);
    return new SpongeState(params, mode, this.inputUnit, 'absorbing', trailer);
  }

  /** A copy of the start that has absorbed the prefix. */
  afterPrefix(): ReturnType<Start['copy']> {
    const mode = this.start.copy();
    absorbPieces(inputKeccakOf(mode), this.prefix);
    return mode as ReturnType<Start['copy']>;
  }

  // No user code runs in here, so only a call that is cut off can skip the wipe.
  private digestInSteps(rest: Pieces, length: number): Bytes {
    const output = new ByteArray(length);
    const mode = this.afterPrefix();
    absorbPieces(mode, rest);
    mode.pad(0, 0);
    mode.squeeze(output);
    mode.wipe();
    return output;
  }
}

function absorbPieces(mode: KeccakMode | TreeMode, pieces: Pieces): void {
  const absorb = (bytes: Uint8Array): void => mode.absorb(bytes);
  for (const piece of pieces) forEachChunk(piece, absorb);
}
