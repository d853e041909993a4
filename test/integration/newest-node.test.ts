// `npm test` runs on whichever Node is on the path. This repeats the part of it that depends on Node's version.
import { NEWEST_NODE } from './installed';
import { outputsOf } from './run';

// These use the engine's strings, buffers and WebAssembly, or Node's streams, files, workers and `crypto`.
const PATHS = ['test/core/', 'test/io/', 'test/cli/', 'property-tests/core/', 'create-hash', 'structured'];

// These are slow, and test our own logic: calls that a simulation cuts off, and the rules for checksum lists.
const LEFT_OUT = 'interruptions|cli/check|cli/real-tools';

test.each(PATHS)('the tests of %s pass on the newest Node', (path) => {
  const jest = ['node_modules/jest/bin/jest.js', '--runInBand', path, '--testPathIgnorePatterns', LEFT_OUT];
  expect(outputsOf('.', NEWEST_NODE, ...jest).stderr).toMatch(/^Tests: .*\d+ passed/m);
});
