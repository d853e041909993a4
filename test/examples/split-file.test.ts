import { expectedKt, MIB, noise } from '../support/async';
import { scratchFolder } from '../support/scratch';
import { runExample } from './run-example';

const scratch = scratchFolder();

test.each([0, 8192, 2 * 8192, 4 * MIB + 77])('gives the KT128 of a file of %d bytes', (size) => {
  const data = noise(size);
  expect(runExample('split-file', scratch.write('file', data))).toEqual([expectedKt(data)]);
});
