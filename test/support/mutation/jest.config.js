/** @type {import('jest').Config} */
export default {
  rootDir: '../../..',
  roots: ['<rootDir>/dist/mutation'],
  testMatch: ['**/core.test.cjs'],
  testEnvironment: './test/support/mutation/bail-environment.cjs',
  testTimeout: 60_000,
  transform: {},
  // To show where a test failed, jest would highlight the whole bundle for every mutant.
  noStackTrace: true,
};
