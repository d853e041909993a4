// The flaw: a length prefix of one or two bytes wraps around. For a run of 256 or 65,536 zeros such a prefix is
// itself zero, so it looks like a part of the run, and the run can move from one field to the next.
import { concat } from '../../index';
import { type Fields, onEitherSide, patternFields, replace } from '../fields';

/** For each number of fields in `arities`, lists that have such a run on either side of a boundary. */
export function* wrappingLengths(arities: readonly number[]): Generator<Fields> {
  for (const zeros of [new Uint8Array(256), new Uint8Array(65536)]) {
    for (const arity of arities) {
      yield* onEitherSide(patternFields(arity, 0), zeros);
      // A function may refuse empty fields, so these lists have none.
      for (let i = 0; i + 1 < arity; i++) {
        yield replace(patternFields(arity, 32), i, concat(zeros, zeros), zeros);
        yield replace(patternFields(arity, 32), i, zeros, concat(zeros, zeros));
      }
    }
  }
}
