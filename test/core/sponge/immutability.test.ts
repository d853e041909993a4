// `npm run typecheck` fails if a line under `@ts-expect-error` compiles. Jest checks that each would do harm.
import { xorBytes } from '../../../src/core/backend/word-state';
import type { Immutable } from '../../../src/core/sponge/modes/mode';
import type { TreeMode } from '../../../src/core/sponge/modes/tree';
import { absorbMessage, padMessage, type SpongeState } from '../../../src/core/sponge/state';
import { unwrap, wrap } from '../../../src/core/sponge/value';
import * as lib from '../../../src/index';

const BYTE = Uint8Array.of(1);
const make = () => lib.absorb(lib.withTrailer(lib.kt128.sponge(), 'end'), 'abc');
const treeOf = ({ mode }: Immutable<SpongeState>) => mode as Immutable<TreeMode>;

test.each<[string, (state: Immutable<SpongeState>) => unknown]>([
  // @ts-expect-error: only a copy can absorb
  ['a step', (state) => absorbMessage('test', state, BYTE)],
  // @ts-expect-error: only a copy can be padded
  ['padding', (state) => padMessage(state)],
  // @ts-expect-error: only a copy can be wrapped, since two values must not share a state
  ['wrapping its state again', (state) => lib.wipe(wrap(state))],
  // @ts-expect-error: the fields are read-only
  ['a field', (state) => (state.position = 0)],
  // @ts-expect-error: a value's mode has no steps
  ['its mode', (state) => state.mode.absorb(BYTE)],
  // @ts-expect-error: nor has a mode within it
  ["a tree's root", (state) => treeOf(state).root.wipe()],
  // @ts-expect-error: nor has a tree its own step
  ['digests of leaves', (state) => treeOf(state).absorbDigests(new Uint8Array(32))],
  // @ts-expect-error: the words are read-only
  ['a word', (state) => (treeOf(state).root.words[0] = 0)],
  // @ts-expect-error: and so is the state as a whole
  ['a state', (state) => xorBytes(treeOf(state).root, 0, BYTE)],
  // @ts-expect-error: and a trailer, which values share
  ['a trailer', (state) => state.trailer!.bytes.fill(0)],
])('changing a value through %s does not compile', (_, change) => {
  const s = make();
  change(unwrap('test', s));
  expect(s).not.toEqual(make());
});

test('a copy of its state can change, and the value stays as it is', () => {
  const s = make();
  const copy = unwrap('test', s).copy();
  absorbMessage('test', copy, BYTE);
  expect([s, wrap(copy)]).toEqual([make(), lib.absorb(make(), BYTE)]);
});
