// The shell of an algorithm that takes `(hash, key, data)`.
import { type Bytes, checkInput, type Input, type Message } from '../../bytes/input';
import { zeroingAfter } from '../../bytes/zero';
import { remembered } from '../../cache/remembered';
import { refuseExtraOptions } from '../../errors/options';
import { wrongType } from '../../errors/sponge-error';
import type { HashPlan } from '../../plan/nested';
import type { AnyPlan } from '../../plan/plan';
import { resumed } from '../../plan/resumed';
import { digestOf } from '../../plan/run';
import type { Absorbing } from '../../sponge/types';
import { open } from '../../sponge/value';
import type { Hash } from '../types';
import { named } from './algorithm';

interface OverHash {
  (hash: Hash, key: Input, data: Input): Bytes;
  readonly sponge: (hash: Hash, key: Input) => Absorbing;
}

/** @param shorten - Gives the key for `define`. If it is a new one, that is zeroed afterwards. */
export function overHash(
  name: string,
  shorten: (hash: HashPlan, key: Message) => Message,
  define: (hash: HashPlan, key: Message) => AnyPlan,
): OverHash {
  const caller = `${name}.sponge`;
  const nameOver = (hash: Hash): string => `${name}-${hash.params.name}`;
  function withPlan<T>(hash: HashPlan, key: Message, use: (plan: AnyPlan) => T): T {
    const short = shorten(hash, key);
    if (short === key || typeof short === 'string') return use(define(hash, short));
    return zeroingAfter(short, () => use(define(hash, short)));
  }
  function mac(hash: Hash, key: Input, data: Input): Bytes {
    refuseExtraOptions(name, arguments, 3);
    const H = checkHash(name, hash);
    const secret = checkInput(name, 'key', key);
    const message = checkInput(name, 'data', data);
    return withPlan(H, secret, (plan) => digestOf(nameOver(hash), plan, [message], H.outputLength));
  }
  function sponge(hash: Hash, key: Input): Absorbing {
    refuseExtraOptions(caller, arguments, 2);
    const H = checkHash(caller, hash);
    return withPlan(H, checkInput(caller, 'key', key), (plan) => named(nameOver(hash), plan));
  }
  return Object.freeze(Object.assign(mac, { sponge }));
}

const plans = /* @__PURE__ */ new WeakMap<Hash, HashPlan>();

function checkHash(caller: string, hash: Hash): HashPlan {
  return remembered(plans, hash, () => planOfHash(caller, hash));
}

// The hash may be that of another copy of the library, so it is known by its sponge alone.
function planOfHash(caller: string, hash: Hash): HashPlan {
  if (typeof hash === 'function' && /^(sha3|keccak)-\d/.test(hash.params?.name)) {
    const { engine, params } = open(caller, hash.sponge());
    if (engine.kind === 'plain' && params.outputLength) return resumed(engine, params.outputLength);
  }
  throw wrongType(caller, 'hash', 'one of sha3_224 to sha3_512 or keccak224 to keccak512', hash);
}
