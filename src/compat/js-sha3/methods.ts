// js-sha3's functions, each made from the library's own. They differ in the order of their arguments.
import { unframed } from '../../core/sponge/operations';
import * as root from '../../index';
import { hashedLengthOf, CALLER, invalidInput, lengthOf, messageOf, sizeOf } from './arguments';
import { Keccak, toArray, toArrayBuffer, Tuple } from './hasher';
import type * as js from './types';

/** One of js-sha3's functions, with all its forms. Pass `digest` where the library's one call is faster than a hasher. */
function method<Arguments extends unknown[], Settings extends unknown[], Hasher extends Keccak>(
  create: (...settings: Settings) => Hasher,
  update: (...args: Arguments) => Hasher,
  digest = (...args: Arguments): root.Bytes => update(...args).bytes(),
): js.Method<Arguments, Settings, Hasher> {
  const hex = (...args: Arguments): string => root.toHex(digest(...args));
  const array = (...args: Arguments): number[] => toArray(digest(...args));
  const arrayBuffer = (...args: Arguments): ArrayBuffer => toArrayBuffer(digest(...args));
  return Object.assign(hex, {
    create: newable(create),
    update: newable(update),
    hex,
    buffer: arrayBuffer,
    arrayBuffer,
    array,
    digest: array,
  });
}

/** Published code says `new keccak256.create()`, which an arrow function refuses. */
function newable<Arguments extends unknown[], T>(make: (...args: Arguments) => T): typeof make {
  return function (...args) {
    return make(...args);
  };
}

/** SHA-3 or Keccak. */
export function fixedHash(hash: root.Hash): js.Hash {
  const create = (): Keccak => new Keccak(hash.sponge(), hash.params.outputLength);
  return method(
    create,
    (message) => create().update(message),
    (message) => hash(messageOf(message)),
  );
}

/** SHAKE. */
export function shake(xof: root.Xof): js.ShakeHash {
  const create = (bits: number): Keccak => new Keccak(xof.sponge(), lengthOf(bits));
  return method(
    create,
    (message, bits) => create(bits).update(message),
    (message, bits) => xof(messageOf(message), lengthOf(bits)),
  );
}

/** cSHAKE. As in js-sha3 0.8, both strings may be left out. */
export function cshake(xof: root.Cshake): js.CshakeHash {
  function create(bits: number, n?: js.Message, s?: js.Message): Keccak {
    const options = n || s ? { functionName: messageOf(n, 'functionName'), ...customized(s) } : undefined;
    return new Keccak(xof.sponge(options), lengthOf(bits));
  }
  return method(create, (message, bits, n, s) => create(bits, n, s).update(message));
}

/** KMAC or KMACXOF. */
export function kmac(mac: root.Kmac | root.KmacXof): js.KmacHash {
  function create(key: js.Message, bits: number, s: js.Message): Keccak {
    return new Keccak(...startSponge(mac, [messageOf(key, 'key')], bits, customized(s)));
  }
  return method(create, (key, message, bits, s) => create(key, bits, s).update(message));
}

/** TupleHash or TupleHashXOF. */
export function tuplehash(hash: root.TupleHash | root.TupleHashXof): js.TupleHashMethod {
  function create(bits: number, s: js.Message): Tuple {
    const [sponge, length] = startSponge(hash, [], bits, customized(s));
    return new Tuple(unframed(CALLER, sponge), length);
  }
  return method(create, (inputs, bits, s) => {
    if (!Array.isArray(inputs)) throw invalidInput();
    const tuple = create(bits, s);
    for (const input of inputs) tuple.update(input);
    return tuple;
  });
}

/** ParallelHash or ParallelHashXOF. */
export function parallelhash(hash: root.ParallelHash | root.ParallelHashXof): js.ParallelHashMethod {
  function create(size: number, bits: number, s: js.Message): Keccak {
    const blockSize = sizeOf(size, 1, 'block size is invalid');
    return new Keccak(...startSponge(hash, [], bits, { blockSize, ...customized(s) }));
  }
  return method(create, (message, size, bits, s) => create(size, bits, s).update(message));
}

function customized(s: unknown): root.CustomizationOptions {
  return { customization: messageOf(s, 'customization') };
}

interface Algorithm {
  readonly params: root.Params;
  readonly sponge: (...args: never[]) => root.Absorbing;
}

/** A sponge of SP 800-185, and the length of its output. The XOFs' `.sponge` takes no length. */
function startSponge(
  { params, sponge }: Algorithm,
  key: readonly root.Input[],
  bits: unknown,
  options: object,
): readonly [root.Absorbing, number] {
  const isXof = params.name.includes('xof');
  const length = isXof ? lengthOf(bits) : hashedLengthOf(bits);
  return [sponge(...([...key, ...(isXof ? [] : [length]), options] as never[])), length];
}
