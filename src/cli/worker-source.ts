/** The script of the command's workers. The build gives it to the pool in place of `threads/worker.built.ts`. */
export const WORKER_SOURCE = `require(${JSON.stringify(__filename)}).work(port);`;
