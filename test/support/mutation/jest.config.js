/** @type {import('jest').Config} */
export default {
  rootDir: '../../..',
  roots: ['<rootDir>/test/support/mutation'],
  testMatch: ['**/suite.cjs'],
  testEnvironment: './test/support/mutation/bail-environment.cjs',
  testTimeout: 60_000,
  transform: {},
  // To show where a test failed, jest would highlight the whole bundle for every mutant.
  noStackTrace: true,
};
