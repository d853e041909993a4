// The shells of algorithms that take `(items, length, options)`.
import { isIterable } from '../../bytes/arrays';
import { type Bytes, checkInput, type Input, type Message } from '../../bytes/input';
import { keeping } from '../../bytes/sizes';
import { checkLength } from '../../errors/numbers';
import { refuseExtraOptions } from '../../errors/options';
import { wrongType } from '../../errors/sponge-error';
import { digestOfItems } from '../../machine/digest';
import type { Params } from '../../machine/params';
import { draftOf } from '../../plan/run';
import type { Strength } from '../types';
import { type Algorithm, algorithm, commonParams } from './algorithm';
import { type BoundSponge, boundSponge, type EndlessSponge, endlessSponge, type Family } from './optioned';

type Call = (items: Iterable<Input>, length: number, options?: unknown) => Bytes;

/** The tuple hash of strength `n`, whose name is `prefix` and that number. Its output depends on its length. */
export function tupleHash<T>(prefix: string, n: Strength, family: Family<T>): Algorithm<Call, BoundSponge> {
  const params = commonParams(prefix + n, n, family);
  return algorithm(oneCall(params, n, family, true), params, boundSponge(params.name, n, family));
}

/** The same for an XOF. */
export function tupleXof<T>(prefix: string, n: Strength, family: Family<T>): Algorithm<Call, EndlessSponge> {
  const params = commonParams(prefix + n, n, family);
  return algorithm(oneCall(params, n, family, false), params, endlessSponge(params.name, n, family));
}

// Items cannot wait in a plan: a generator may reuse its buffer, and an array's getter may detach the item before.
function oneCall<T>(params: Params, n: Strength, { read, define }: Family<T>, isBound: boolean): Call {
  const { name } = params;
  const checkItem = (item: unknown, index: number): Message => checkInput(name, `items[${index}]`, item);
  return function hash(items, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const size = checkLength(name, length);
    const present = options !== undefined && Array.isArray(items) ? items : [];
    const given = keeping(name, present, () => read(name, options));
    const draft = draftOf(define(n, given, isBound ? size : undefined), params);
    return digestOfItems(name, draft, () => checkItems(name, items), checkItem, size);
  };
}

function checkItems(caller: string, items: unknown): Iterable<unknown> {
  if (isIterable(items)) return items;
  throw wrongType(caller, 'items', 'an iterable of inputs, such as an array', items);
}
