// `npm run typecheck` fails if a line under `@ts-expect-error` compiles. Jest checks that each would do harm.
import * as lib from '../../src/index';
import { absorb } from '../../src/machine/absorbing';
import { addBytes } from '../../src/machine/engines/state-bytes';
import { draftOf, type Parts, treeOf } from '../../src/machine/parts';
import { pad } from '../../src/machine/squeezing';
import { statesOf } from '../../src/machine/states';
import { open, seal } from '../../src/sponge/value';

const BYTE = Uint8Array.of(1);
const make = () => lib.absorb(lib.withTrailer(lib.kt128.sponge(), 'end'), 'abc');
const rootOf = ({ engine, phase }: Parts) => statesOf(engine, phase)[0];

test.each<[string, (parts: Parts) => unknown]>([
  // @ts-expect-error: only a draft can be stepped
  ['a step', (parts) => absorb('test', parts, BYTE)],
  // @ts-expect-error: only a draft can be padded
  ['padding', (parts) => pad('test', parts)],
  // @ts-expect-error: only a draft can be sealed, since two values must not share a state
  ['sealing them again', (parts) => lib.wipe(seal(parts))],
  // @ts-expect-error: the fields are read-only
  ['a field', (parts) => (parts.position = 0)],
  // @ts-expect-error: a value's engine has no steps
  ['its engine', (parts) => parts.engine.absorb(BYTE)],
  // @ts-expect-error: nor has an engine within it
  ["a tree's root", (parts) => treeOf('test', parts).root.wipe()],
  // @ts-expect-error: nor has a tree its own step
  ['digests of leaves', (parts) => treeOf('test', parts).absorbDigests(new Uint8Array(32))],
  // @ts-expect-error: the words are read-only
  ['a word', (parts) => (rootOf(parts).words[0] = 0)],
  // @ts-expect-error: and so is the state as a whole
  ['a state', (parts) => addBytes(rootOf(parts), 0, BYTE)],
  // @ts-expect-error: and a trailer, which values share
  ['a trailer', (parts) => parts.trailer!.bytes.fill(0)],
])('changing a value through %s does not compile', (_, change) => {
  const s = make();
  change(open('test', s));
  expect(s).not.toEqual(make());
});

test('a draft can be stepped, and its value stays as it is', () => {
  const s = make();
  const draft = draftOf(open('test', s));
  absorb('test', draft, BYTE);
  expect([s, seal(draft)]).toEqual([make(), lib.absorb(make(), BYTE)]);
});
