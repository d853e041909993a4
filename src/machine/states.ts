// The Keccak states within each kind of engine, as bytes. Their offsets and a tree's counts follow from the position,
// so no bytes from outside can make them disagree.
import { ByteArray, type Bytes } from '../bytes/input';
import { sliceOf } from '../bytes/slices';
import type { Engine, Sealed } from './engines/engine';
import type { PlainEngine } from './engines/plain';
import { addBytes, copyBytes } from './engines/state-bytes';
import type { TreeEngine } from './engines/tree';
import type { Draft, Parts } from './parts';
import { trailerBefore } from './trailer';

/** How far a sponge has come. */
export interface Progress extends Pick<Parts, 'phase' | 'position' | 'bits' | 'bitCount'> {
  /** The joined Keccak states. */
  readonly states: Uint8Array;
  readonly trailer: Uint8Array;
}

/** The states in order. The first gives the output, and after `pad` it is the only one. */
export function statesOf(engine: Engine, phase: Parts['phase']): PlainEngine[];
export function statesOf(engine: Sealed<Engine>, phase: Parts['phase']): Sealed<PlainEngine>[];
export function statesOf(engine: Sealed<Engine>, phase: Parts['phase']): Sealed<PlainEngine>[] {
  const isAbsorbing = phase === 'absorbing';
  switch (engine.kind) {
    case 'plain':
      return [engine];
    case 'tree':
      return isAbsorbing ? [engine.root, engine.leaf] : [engine.root];
    case 'hmac':
      return isAbsorbing ? [engine.outer, engine.inner] : [engine.outer];
    case 'custom':
      return [];
  }
}

/** The joined states, in a new array that the caller zeroes. */
export function stateBytesOf({ engine, phase, params }: Parts): Bytes {
  const size = params.width / 8;
  const states = statesOf(engine, phase);
  const bytes = new ByteArray(states.length * size);
  states.forEach((state, index) => copyBytes(state, 0, sliceOf(bytes, index * size, size)));
  return bytes;
}

/** A copy of the state that takes the next input, and how far its block is used. A custom sponge has none. */
export function blockOf(engine: Sealed<Engine>): { offset: number; block: Bytes } | undefined {
  if (engine.kind === 'custom') return undefined;
  const state = engine.kind === 'tree' ? engine.root : engine.kind === 'hmac' ? engine.inner : engine;
  const block = new ByteArray(state.shape.rate);
  copyBytes(state, 0, block);
  return { offset: state.offset, block };
}

/** {@link stateBytesOf} for a sponge with one state, with the bits that wait for the rest of their byte XORed in. */
export function stateBytesWithBits(parts: Parts, { offset }: Sealed<PlainEngine>): Bytes {
  const bytes = stateBytesOf(parts);
  bytes[offset] ^= parts.bits;
  return bytes;
}

/** Brings a draft that has taken no input to `progress`, which has as many states as it needs. */
export function restore(_caller: string, draft: Draft, progress: Progress): void {
  const { phase, position, bits, bitCount } = progress;
  const { engine, params } = Object.assign(draft, { phase, position, bits, bitCount });
  const size = params.width / 8;
  const states = statesOf(engine, phase);
  states.forEach((state, index) => {
    state.words.fill(0);
    addBytes(state, 0, sliceOf(progress.states, index * size, size));
  });
  if (phase === 'squeezing') {
    // Output is permuted only when a further byte is wanted, so a block that is used up has offset `rate`.
    states[0].offset = position === 0 ? 0 : ((position - 1) % params.rate) + 1;
  } else if (engine.kind === 'tree') seekTree(engine, position);
  else if (phase === 'absorbing') states[states.length - 1].offset = position % params.rate;
  draft.trailer = trailerBefore(undefined, progress.trailer);
}

function seekTree(tree: TreeEngine, position: number): void {
  const { headSize, leafSize, digestLength, beforeLeaves } = tree.scheme;
  const { rate } = tree.root.shape;
  const head = Math.min(position, headSize);
  tree.headLeft = headSize - head;
  tree.leafFill = (position - head) % leafSize;
  tree.leafCount = (position - head - tree.leafFill) / leafSize;
  tree.leaf.offset = tree.leafFill % rate;
  const digests = tree.leafCount === 0 ? 0 : beforeLeaves.length + (tree.leafCount % rate) * digestLength;
  tree.root.offset = (tree.root.offset + head + digests) % rate;
}
