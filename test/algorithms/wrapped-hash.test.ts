import { createHash } from 'node:crypto';
import * as lib from '../../src/index';
import { untyped } from '../support/core/refusals';
import { hex, joined, noise } from '../support/core/samples';

test.each([
  ['some bytes', noise(5, 1)],
  ['zeros, which leave the state as it was', new Uint8Array(5)],
  ['a whole block', noise(136, 1)],
])('HMAC runs on the sponge of a hash that has already taken %s', (_, prefix) => {
  const start = lib.absorb(lib.sha3_256.sponge(), prefix);
  const hash = untyped(Object.assign(() => undefined, { params: start.params, sponge: () => start }));
  const key = noise(136, 2);
  const H = (pad: number, data: string | Uint8Array) =>
    createHash('sha3-256')
      .update(joined([prefix, key.map((byte) => byte ^ pad), data]))
      .digest();
  const tags = [lib.hmac(hash, key, 'abc'), lib.digest(lib.absorb(lib.hmac.sponge(hash, key), 'abc'))];
  lib.wipe(start);
  expect([...tags, lib.hmac(hash, key, 'abc')].map(hex)).toEqual(
    new Array(3).fill(hex(H(0x5c, H(0x36, 'abc')))),
  );
});
