import { availableParallelism } from 'node:os';
import unit from '../../jest.config.js';

/** @type {import('jest').Config} */
export default {
  rootDir: '../..',
  roots: ['<rootDir>/test/integration'],
  testMatch: unit.testMatch,
  transform: unit.transform,
  transformIgnorePatterns: unit.transformIgnorePatterns,
  sandboxInjectedGlobals: unit.sandboxInjectedGlobals,
  testTimeout: 600_000,
  // The tests often wait for npm or a browser, so one more worker keeps the cores busy.
  maxWorkers: availableParallelism() + 1,
  verbose: true,
};
