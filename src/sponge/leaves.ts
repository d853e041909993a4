// The two halves of a tree hash, for work that is split over threads or machines.
import { type Bytes, type BytesLike, checkBytes, checkInput, type Input } from '../bytes/input';
import { checkInteger, MAX_TOTAL } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { spongeError } from '../errors/sponge-error';
import * as steps from '../machine/absorbing';
import { mapChunks, wholeUnits } from '../machine/chunks';
import { digestLeaves } from '../machine/engines/leaves';
import { stepped, treeOf } from '../machine/parts';
import type { Absorbing, Sponge } from './types';
import { open, seal } from './value';

/** The joined chaining values of `data`, which is whole leaves of a tree hash. They depend on `s.params` alone. */
export function leafDigests(s: Sponge, data: Input): Bytes {
  refuseExtraOptions('leafDigests', arguments, 2);
  const { scheme } = treeOf('leafDigests', open('leafDigests', s));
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
  const parts = open(caller, s, 'absorbing');
  const tree = treeOf(caller, parts);
  const { leafSize, digestLength, headSize } = tree.scheme;
  const bytes = checkBytes(caller, 'digests', digests);
  if (tree.headLeft > 0 || tree.leafFill > 0 || parts.bitCount > 0) {
    const expected = `the border of a leaf (${headSize} plus a multiple of ${leafSize} bytes)`;
    const got = `${parts.position} bytes${parts.bitCount > 0 ? ` and ${parts.bitCount} bits` : ''}`;
    throw spongeError('PHASE', caller, `s must be at ${expected}, got one at ${got}`);
  }
  if (checkInteger(caller, 'offset', offset, 0, MAX_TOTAL) !== parts.position) {
    throw spongeError('RANGE', caller, `offset must be s.position, ${parts.position}, got ${offset}`);
  }
  wholeUnits(caller, 'digests', 'digests', bytes.length, digestLength);
  return seal<'absorbing'>(stepped(caller, parts, steps.absorbLeafDigests, bytes));
}
