/* eslint-disable no-undef, @typescript-eslint/no-require-imports -- Stryker loads this file with require. */
const { TestEnvironment } = require('jest-environment-node');

/** Skips all tests after one has failed. Jest's own `bail` counts whole files, and Stryker turns it off. */
module.exports = class BailEnvironment extends TestEnvironment {
  #hasFailed = false;

  handleTestEvent({ name, test }, state) {
    // Lines of the bundle move with every change, and Stryker would take a moved test for a new one.
    state.includeTestLocationInResult = false;
    if (name === 'test_fn_failure') this.#hasFailed = true;
    if (name === 'test_start' && this.#hasFailed) test.mode = 'skip';
  }
};
