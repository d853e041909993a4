/* eslint-disable no-undef, @typescript-eslint/no-require-imports -- Jest runs CommonJS. */
// Stryker remembers results only for a test file that is part of the project, which the bundle is not.
require('../../../dist/mutation/core.cjs');
