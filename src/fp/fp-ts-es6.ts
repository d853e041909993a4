// What `#fp-ts` is for a bundler, which drops the unused part of fp-ts's es6 build.
// Metro refuses an `imports` map that names another package, so the map names this file and fp-ts-lib.ts.
export { left, right } from 'fp-ts/es6/Either.js';
export { tryCatch } from 'fp-ts/es6/TaskEither.js';
