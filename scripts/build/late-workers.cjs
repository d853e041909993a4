// Stands in for `node:worker_threads` in the command, which seldom starts a worker. To load that brings in Node's streams.
/* global module, require */
/* eslint-disable @typescript-eslint/no-require-imports */
module.exports = {
  get Worker() {
    return require('worker_threads').Worker;
  },
};
