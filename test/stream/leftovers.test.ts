import { madeUntilSettled } from '../support/core/tracking';
import * as lib from '../../src/index';
import { absorbStream, squeezeStream } from '../../src/stream/index';
import { digestManyParallel } from '../../src/threads/index';
import { MIB, noise } from '../support/async';

test.each<[string, (keyed: lib.Absorbing) => Promise<unknown>]>([
  ['absorbStream', (keyed) => absorbStream(keyed, ['a', noise(2 * MIB)]).then(lib.wipe)],
  ['absorbStream that fails', (keyed) => absorbStream(keyed, ['a', 1 as any]).catch(() => undefined)],
  ['digestManyParallel', (keyed) => digestManyParallel(keyed, ['a', noise(9 * MIB)], 16, { threads: 1 })],
  ...[70_000, undefined].map((length): [string, (keyed: lib.Absorbing) => Promise<unknown>] => [
    `squeezeStream of ${length ?? 'no end'}`,
    async (keyed) => {
      const padded = lib.pad(keyed);
      const stream = squeezeStream(padded, length);
      lib.wipe(padded);
      await (length ? stream.pipeTo(new WritableStream()) : stream.cancel());
    },
  ]),
])('%s wipes each state that it makes on the way', async (_, call) => {
  const keyed = lib.kmacxof128.sponge('key');
  const states = (await madeUntilSettled(() => call(keyed))).filter(Array.isArray);
  expect([states.length > 0, states.filter((words) => words.some(Boolean)).length]).toEqual([true, 0]);
});
