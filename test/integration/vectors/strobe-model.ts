// STROBE's cases on the model beneath `/reference`, which shows its state, and goes on after a wrong tag.
import { fromBytes, toBytes, zeros } from '../../../src/reference/bits';
import { initialize, operate, type Operation, recv_MAC } from '../../../src/reference/strobe';
import { encode } from './cases';
import { answered, bytesIn, type Fields, listIn } from './constructions';

/** Throws at the first wrong output, verdict or state. It passes over a case of another construction. */
export function runOnStrobeModel(c: Fields): void {
  if (c.alg !== 'strobe128' && c.alg !== 'strobe256') return;
  let state = initialize(c.alg === 'strobe128' ? 128 : 256, fromBytes(bytesIn(c, 'protocol')));
  for (const op of listIn(c).filter(({ error }) => !error)) {
    const data = op.length === undefined ? fromBytes(bytesIn(op, 'data')) : zeros(8 * (op.length as number));
    const mode = { meta: op.meta === true, more: op.more === true };
    if (op.op === 'recv_MAC') {
      const [next, ok] = recv_MAC(state, data, mode.meta);
      if (ok !== op.ok) throw new Error(`the model's recv_MAC: expected ${op.ok}, got ${ok}`);
      state = next;
    } else {
      const [next, output] = operate(state, op.op as Operation, data, mode);
      state = answered(op, [next, toBytes(output)]);
    }
    if (op.state !== undefined && op.state !== encode(Uint8Array.from(state.S))) {
      throw new Error(`the model has a wrong state after ${op.op}`);
    }
  }
}
