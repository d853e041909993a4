// `npm run test:mutation`. For one folder, add `-- --mutate 'src/core/keccak/*.ts'`. A later run repeats only what a change
// to a mutated file or a test can affect; `-- --force` repeats all. The survivors are in reports/mutation/mutation.html.

/** @type {import('@stryker-mutator/api/core').PartialStrykerOptions} */
export default {
  mutate: [
    'src/core/**/*.ts',
    'src/in-place.ts',
    // Its tests need fresh copies of the library or real files, which the bundle cannot give.
    '!src/core/backend/native/**',
    // `npm run kernels -- --check` holds these to their generator.
    '!src/**/generated/**',
  ],
  testRunner: 'jest',
  coverageAnalysis: 'perTest',
  // Jest loads every module again for each test file and each mutant. As one bundle, that takes a tenth of a second.
  buildCommand: 'tsx test/support/mutation/bundle.ts',
  jest: {
    configFile: 'test/support/mutation/jest.config.js',
    enableFindRelatedTests: false,
  },
  ignorePatterns: ['dist/*', '!dist/native'],
  disableTypeChecks: false,
  incremental: true,
  // Each run leaves a jest sandbox behind.
  maxTestRunnerReuse: 150,
  timeoutMS: 20_000,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
