// What `#fp-ts` is for Node, which cannot load fp-ts's es6 build.
export { left, right } from 'fp-ts/lib/Either.js';
export { tryCatch } from 'fp-ts/lib/TaskEither.js';
