// The two halves of a tree hash, for work that is split over threads or machines.
import type { Bytes } from '../bytes/arrays';
import { spongeError } from '../bytes/errors';
import { type BytesLike, checkBytes, checkInput, type Input } from '../bytes/input';
import { checkInteger, MAX_TOTAL } from '../bytes/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../bytes/options';
import { countWhole, mapChunks } from './digest-many';
import type { Immutable } from './modes/mode';
import { digestLeaves, type TreeMode } from './modes/tree';
import { advancePosition, changedCopy, type SpongeState } from './state';
import type { Absorbing, Sponge } from './types';
import { unsupported, unwrap, wrap } from './value';

/** The joined chaining values of `data`, which is whole leaves of a tree hash. Only the params of `s` count, not its input. */
export function leafDigests(s: Sponge, data: Input): Bytes {
  refuseExtraOptions('leafDigests', arguments, 2);
  const { scheme } = treeOf('leafDigests', unwrap('leafDigests', s));
  const message = checkInput('leafDigests', 'data', data);
  return mapChunks('leafDigests', 'leaves', message, scheme.leafSize, scheme.digestLength, (leaves, output) =>
    digestLeaves(scheme, leaves, output),
  );
}

/**
 * Equals `absorb(s, data)`, given `leafDigests(s, data)`, which it trusts. `s` must be at the border of a leaf.
 * KT absorbs its first 8,192 bytes directly, so those go through `absorb`.
 *
 * @param offset - Where these leaves start in the message. It must be `s.position`, so that a lost or reordered
 * part is an error.
 */
export function absorbLeafDigests(s: Absorbing, digests: BytesLike, offset: number): Absorbing {
  const caller = 'absorbLeafDigests';
  refuseExtraArguments(caller, arguments, 3);
  const state = unwrap(caller, s, 'absorbing');
  const { position, bitCount } = state;
  const { leafSize, digestLength, headSize } = treeOf(caller, state).scheme;
  const bytes = checkBytes(caller, 'digests', digests);
  if (!isAtLeafBorder(caller, s)) {
    const expected = `the border of a leaf (${headSize} plus a multiple of ${leafSize} bytes)`;
    const got = `${position} bytes${bitCount > 0 ? ` and ${bitCount} bits` : ''}`;
    throw spongeError('PHASE', caller, `s must be at ${expected}, got one at ${got}`);
  }
  if (checkInteger(caller, 'offset', offset, 0, MAX_TOTAL) !== position) {
    throw spongeError('RANGE', caller, `offset must be s.position, ${position}, got ${offset}`);
  }
  const leafCount = countWhole(caller, 'digests', 'digests', bytes.length, digestLength);
  const next = changedCopy(state, (copy) => {
    advancePosition(caller, copy, leafCount * leafSize);
    (copy.mode as TreeMode).absorbDigests(bytes);
  });
  return wrap<'absorbing'>(next);
}

/** Whether the next byte that a tree hash absorbs would be the first of a leaf. */
export function isAtLeafBorder(caller: string, s: Absorbing): boolean {
  const state = unwrap(caller, s);
  const { headLeft, leafFill } = treeOf(caller, state);
  return headLeft === 0 && leafFill === 0 && state.bitCount === 0;
}

function treeOf(caller: string, state: Immutable<SpongeState>): Immutable<TreeMode> {
  if (state.mode.kind === 'tree') return state.mode;
  throw unsupported(caller, 'a tree hash (ParallelHash or KT)', state);
}
