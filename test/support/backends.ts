import { useBackend } from '../../src/backend/index';

export const BACKENDS = ['wasm-simd', 'wasm', 'js'] as const;

/** Declares the same tests once for each backend. */
export function onEveryBackend(declareTests: (backend: (typeof BACKENDS)[number]) => void) {
  describe.each(BACKENDS)('on %s', (backend) => {
    beforeEach(() => useBackend(backend));
    declareTests(backend);
  });
}
