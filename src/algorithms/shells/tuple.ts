// The shells of algorithms that take `(items, length, { customization })`.
import { type Bytes, checkInput, type Input, isBytesLike, type Message } from '../../bytes/input';
import { keeping } from '../../bytes/sizes';
import { checkLength } from '../../errors/numbers';
import { refuseExtraOptions } from '../../errors/options';
import { tagOf, wrongType } from '../../errors/sponge-error';
import { digestOfItems } from '../../machine/digest';
import type { Params } from '../../machine/params';
import { draftOf } from '../../plan/run';
import type { Strength } from '../types';
import { type Algorithm, algorithm, sharedParams } from './algorithm';
import {
  type BoundSponge,
  boundSponge,
  type Definition,
  type EndlessSponge,
  endlessSponge,
} from './optioned';
import { CUSTOMIZATION } from './options';

type Call = (items: Iterable<Input>, length: number, options?: unknown) => Bytes;

/** The member of strength `n` in a `family` of tuple hashes, whose output depends on its length. */
export function tupleHash(
  family: string,
  n: Strength,
  define: Definition<Message>,
): Algorithm<Call, BoundSponge> {
  const params = sharedParams(family + n, define(n, CUSTOMIZATION.example));
  return algorithm(
    oneCall(params, n, define, true),
    params,
    boundSponge(CUSTOMIZATION, params.name, n, define),
  );
}

/** The member of strength `n` in a `family` of tuple XOFs. */
export function tupleXof(
  family: string,
  n: Strength,
  define: Definition<Message>,
): Algorithm<Call, EndlessSponge> {
  const params = sharedParams(family + n, define(n, CUSTOMIZATION.example));
  return algorithm(
    oneCall(params, n, define, false),
    params,
    endlessSponge(CUSTOMIZATION, params.name, n, define),
  );
}

// Items cannot wait in a plan: a generator may reuse its buffer, and an array's getter may detach the item before.
function oneCall(params: Params, n: Strength, define: Definition<Message>, isBound: boolean): Call {
  const { name } = params;
  const checkItem = (item: unknown, index: number): Message => checkInput(name, `items[${index}]`, item);
  return function hash(items, length, options) {
    refuseExtraOptions(name, arguments, 3);
    const size = checkLength(name, length);
    const present = options !== undefined && Array.isArray(items) ? items : [];
    const customization = keeping(name, present, () => CUSTOMIZATION.read(name, options));
    const draft = draftOf(define(n, customization, isBound ? size : undefined), params);
    return digestOfItems(name, draft, () => checkItems(name, items), checkItem, size);
  };
}

// Strings and byte arrays are iterable too, but one of them here is a forgotten pair of brackets.
function checkItems(caller: string, items: unknown): Iterable<unknown> {
  const isIterable = typeof (items as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function';
  if (isIterable && (Array.isArray(items) || (tagOf(items) !== 'String' && !isBytesLike(items)))) {
    return items as Iterable<unknown>;
  }
  throw wrongType(caller, 'items', 'an iterable of inputs, such as an array', items);
}
