// Between a sponge's state and a saved one. `importState` itself is in algorithms/, since it must know them all by name.
import { xorBytes } from '../backend/word-state';
import { type Bytes, subarrayOf } from '../bytes/arrays';
import { spongeError, tagOf } from '../bytes/errors';
import { refuseExtraOptions } from '../bytes/options';
import { join } from '../bytes/pieces';
import { zeroingAfter } from '../bytes/secrets';
import { type Immutable, inputKeccakOf, keccaksOf, serializeMode } from './modes/mode';
import type { TreeMode } from './modes/tree';
import { encode, notSaved, type Saved } from './saved-format';
import type { SpongeState } from './state';
import { strobeStateOf } from './strobe-value';
import { prependTrailer, trailerPieces } from './trailer';
import type { Duplex, Sponge } from './types';
import { unsupported, unwrap } from './value';

/**
 * Saves a sponge or a duplex object, in any phase and at any bit, in bytes that every later release opens on any
 * backend. They are as secret as the key and message in them. A custom sponge cannot be saved, nor can the
 * values of `/strobe` and `/merlin`.
 */
export function exportState(s: Sponge | Duplex): Bytes {
  refuseExtraOptions('exportState', arguments, 1);
  if (strobeStateOf(s)) {
    const got = `a ${tagOf(s)}, which would reuse a nonce once it is restored`;
    throw spongeError('UNSUPPORTED', 'exportState', `s must be a sponge, got ${got}`);
  }
  const state = unwrap('exportState', s);
  const { mode, phase, params } = state;
  if (mode.kind === 'custom') throw unsupported('exportState', 'a sponge on Keccak', state);
  return zeroingAfter(join('exportState', trailerPieces(state.trailer)), (trailer) =>
    zeroingAfter(serializeMode(mode, phase === 'absorbing', params.width), (states) =>
      encode({ ...state, states, trailer }),
    ),
  );
}

/** Throws unless a sponge that starts as `fresh` could have come to be `saved`. */
export function checkReachable(saved: Saved, fresh: Immutable<SpongeState>): void {
  const { phase, position, bits, bitCount, states, trailer } = saved;
  const { name, width, outputLength = Infinity } = fresh.params;
  if ((phase === 'duplexing') !== (fresh.phase === 'duplexing')) throw notSaved(`${name} that is ${phase}`);
  const mostBits = phase === 'absorbing' && fresh.inputUnit === 'bits' ? 7 : 0;
  if (bitCount > mostBits || bits >> bitCount !== 0) throw notSaved('a partial byte that cannot be there');
  if (phase !== 'absorbing' && trailer.length > 0) throw notSaved(`a trailer in a value that is ${phase}`);
  if (phase === 'squeezing' && position > outputLength)
    throw notSaved('a position past the end of the output');

  const size = width / 8;
  const needed = keccaksOf(fresh.mode, phase === 'absorbing').length * size;
  if (states.length !== needed) throw notSaved(`${states.length} bytes of state where ${needed} belong`);
  if (fresh.mode.kind !== 'tree' || phase !== 'absorbing') return;
  // Between leaves, the leaf's state must be zero. A partial leaf starts from it and a whole one does not, so any other
  // state would make the digest depend on how the input is cut.
  const { headSize, leafSize } = fresh.mode.scheme;
  const isBetweenLeaves = Math.max(0, position - headSize) % leafSize === 0;
  if (isBetweenLeaves && states.some((byte, at) => at >= size && byte !== 0)) {
    throw notSaved('a state for a leaf that has not begun');
  }
}

/** Brings a state that has taken no input to `saved`. Offsets and counts of leaves follow from the position. */
export function restore(state: SpongeState, saved: Saved): void {
  const { phase, position, bits, bitCount } = saved;
  const { mode, params } = Object.assign(state, { phase, position, bits, bitCount });
  const size = params.width / 8;
  const keccaks = keccaksOf(mode, phase === 'absorbing');
  keccaks.forEach((keccak, index) => {
    keccak.words.fill(0);
    xorBytes(keccak, 0, subarrayOf(saved.states, index * size, size));
  });
  state.trailer = prependTrailer(undefined, saved.trailer);
  if (phase === 'squeezing') {
    // A sponge permutes only when a further byte is wanted, so a block that is used up has the offset `rate`.
    keccaks[0].offset = position === 0 ? 0 : ((position - 1) % params.rate) + 1;
  } else if (mode.kind === 'tree') seekTree(mode, position);
  else if (phase === 'absorbing' && mode.kind !== 'custom')
    inputKeccakOf(mode).offset = position % params.rate;
}

function seekTree(tree: TreeMode, position: number): void {
  const { headSize, leafSize, digestLength, beforeLeaves } = tree.scheme;
  const { rate } = tree.root;
  const head = Math.min(position, headSize);
  tree.headLeft = headSize - head;
  tree.leafFill = (position - head) % leafSize;
  tree.leafCount = (position - head - tree.leafFill) / leafSize;
  tree.leaf.offset = tree.leafFill % rate;
  const digests = tree.leafCount === 0 ? 0 : beforeLeaves.length + (tree.leafCount % rate) * digestLength;
  tree.root.offset = (tree.root.offset + head + digests) % rate;
}
