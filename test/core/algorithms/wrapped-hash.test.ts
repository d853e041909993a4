import * as lib from '../../../src/index';
import { refuses, untyped } from '../../support/core/refusals';

test("a look-alike of a hash is refused, so that its sponge's input is never dropped", () => {
  const lookAlike = (hash: lib.Hash | lib.Xof) =>
    untyped(
      Object.assign(() => undefined, {
        params: hash.params,
        sponge: () => lib.absorb(hash.sponge(), 'prefix'),
      }),
    );
  refuses(() => lib.hmac(lookAlike(lib.sha3_256), 'key', 'abc'), 'INPUT', 'hmac: hash');
  refuses(() => lib.hmac.sponge(lookAlike(lib.sha3_256), 'key'), 'INPUT', 'hmac.sponge: hash');
  refuses(
    () => lib.expandMessageXof(lookAlike(lib.shake128), '', 8, { dst: 'tag' }),
    'INPUT',
    'expandMessageXof: xof',
  );
});
