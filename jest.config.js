import { availableParallelism } from 'node:os';

/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/src', '<rootDir>/test', '<rootDir>/property-tests'],
  testMatch: ['**/*.test.ts'],
  // These need other programs and the npm registry, and have a config of their own.
  testPathIgnorePatterns: ['<rootDir>/test/integration/'],
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  testTimeout: 60_000,
  // Jest's default leaves one core free, which on two is half the speed.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // Each read of a global in jest's realm calls into Node. Those that tests replace must stay off this list.
  sandboxInjectedGlobals: [
    'Array',
    'ArrayBuffer',
    'BigInt',
    'DataView',
    'Math',
    'Number',
    'Object',
    'String',
  ],
  // Jest runs CommonJS, and noble 2, cborg and the @scure packages are ESM only, so they are transpiled like our own files.
  transform: {
    '\\.ts$|(noble-hashes-2|@scure|cborg).*\\.js$': ['ts-jest', { tsconfig: 'tsconfig.jest.json' }],
  },
  transformIgnorePatterns: ['/node_modules/(?!noble-hashes-2/|@scure/|@noble/|cborg/)'],
  moduleNameMapper: {
    '^cborg$': '<rootDir>/node_modules/cborg/cborg.js',
    '^cborg/taglib$': '<rootDir>/node_modules/cborg/lib/taglib.js',
    '^#fp-ts$': '<rootDir>/src/fp/fp-ts-lib.ts',
    '^#native$': '<rootDir>/src/no-addon.ts',
    '^#next-turn$': '<rootDir>/src/io/stream/turn-node.ts',
    '^#launcher$': '<rootDir>/src/io/threads/launch-node.ts',
  },
};
