// The extendable-output functions of FIPS 202, sections 6.2 and 6.3.
import { type Bytes, checkInput, type Input } from '../bytes/input';
import { checkLength } from '../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../errors/options';
import { define, hashWith, startOf } from '../sponge/definition';
import type { Absorbing } from '../sponge/types';
import { algorithm, type Strength, type Xof } from './algorithm';

/** SHAKE's domain bits, 1111, and the first padding bit. */
export const SHAKE_SUFFIX = 0x1f;
const RAWSHAKE_SUFFIX = 0x07;

function shake(strength: Strength, family: string, suffix: number): Xof {
  const name = `${family}${strength}`;
  const definition = define(name, strength, suffix);
  function hash(data: Input, length: number): Bytes {
    refuseExtraArguments(name, arguments, 2);
    return hashWith(definition, checkInput(name, 'data', data), checkLength(name, length));
  }
  function sponge(): Absorbing {
    refuseExtraOptions(`${name}.sponge`, arguments, 0);
    return startOf(definition);
  }
  return algorithm(hash, definition.params, sponge);
}

/** SHAKE128 (FIPS 202): any length of output, at up to 128 bits of security. */
export const shake128: Xof = /* @__PURE__ */ shake(128, 'shake', SHAKE_SUFFIX);

/** SHAKE256 (FIPS 202): any length of output, at up to 256 bits of security. */
export const shake256: Xof = /* @__PURE__ */ shake(256, 'shake', SHAKE_SUFFIX);

/** RawSHAKE128 (FIPS 202): SHAKE128 less its last two domain bits, for tree codings such as Sakura. */
export const rawshake128: Xof = /* @__PURE__ */ shake(128, 'rawshake', RAWSHAKE_SUFFIX);

/** RawSHAKE256 (FIPS 202): SHAKE256 less its last two domain bits, for tree codings such as Sakura. */
export const rawshake256: Xof = /* @__PURE__ */ shake(256, 'rawshake', RAWSHAKE_SUFFIX);
