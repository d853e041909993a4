// The shells of algorithms with no options, whose one plan is made once.
import { type Bytes, checkInput, type Input } from '../../bytes/input';
import { checkLength } from '../../errors/numbers';
import { refuseExtraArguments, refuseExtraOptions } from '../../errors/options';
import type { Params } from '../../machine/params';
import type { BarePlan } from '../../plan/plan';
import { digestOfBare, paramsFor, spongeOfBare } from '../../plan/run';
import type { Absorbing } from '../../sponge/types';
import type { Hash, Strength, Xof } from '../types';
import { algorithm } from './algorithm';

/** The hash of `bits` bits, which is exported as `prefix` and that number. */
export function fixedHash(prefix: string, bits: number, define: (bits: number) => BarePlan): Hash {
  const caller = prefix + bits;
  const plan = define(bits);
  const params = paramsFor(plan, `${prefix.replace('_', '')}-${bits}`);
  function hash(data: Input): Bytes {
    refuseExtraOptions(caller, arguments, 1);
    return digestOfBare(params.name, plan, checkInput(caller, 'data', data), bits / 8);
  }
  return algorithm(hash, params as Hash['params'], constantSponge(`${caller}.sponge`, plan, params));
}

/** The XOF of strength `n` in a `family`. */
export function plainXof(family: string, n: Strength, define: (n: Strength) => BarePlan): Xof {
  const name = family + n;
  const plan = define(n);
  const params = paramsFor(plan, name);
  function hash(data: Input, length: number): Bytes {
    refuseExtraArguments(name, arguments, 2);
    return digestOfBare(name, plan, checkInput(name, 'data', data), checkLength(name, length));
  }
  return algorithm(hash, params, constantSponge(`${name}.sponge`, plan, params));
}

function constantSponge(caller: string, plan: BarePlan, params: Params): () => Absorbing {
  return function sponge() {
    refuseExtraOptions(caller, arguments, 0);
    return spongeOfBare(plan, params);
  };
}
