// `defineHash` turns an algorithm's plan into its public forms, and checks the arguments of both:
//
//     hash([key,] data [, length] [, options])
//     hash.sponge([key,] [length,] [options])
//
// KMAC has all of these: `kmac256(key, data, length, options)` and `kmac256.sponge(key, length, options)`.
import { type Bytes, EMPTY } from '../bytes/arrays';
import { type CheckedInput, checkInput, type Input } from '../bytes/input';
import { checkLength, checkOutputLength } from '../bytes/numbers';
import { readOptions, refuseExtraArguments, refuseExtraOptions } from '../bytes/options';
import { type Params, paramsOf } from '../sponge/params';
import type { Absorbing } from '../sponge/types';
import { wrap } from '../sponge/value';
import type { AnyPlan } from './plan';

/** A security strength in bits. */
export type Strength = 128 | 256;

/** The options of KMAC, TupleHash and KT. */
export interface CustomizationOptions {
  /** Names this use of the function, so that its outputs are unrelated to those of every other. Empty by default. */
  readonly customization?: Input | undefined;
}

/** How the one-shot function checks its `data`, and runs a plan on it. Only TupleHash differs from {@link ONE_MESSAGE}. */
export interface DataKind<Data> {
  check(caller: string, data: unknown): Data;
  digest(plan: AnyPlan, params: Params, data: Data, length: number): Bytes;
}

/** What {@link defineHash} needs to know of an algorithm. */
export interface Definition<Options> {
  /** What all of its sponges share. With an `outputLength` here, the one-shot function takes no `length`. */
  readonly params: Params;
  /** The name in error messages, if that is not `params.name`. */
  readonly exportName?: string;
  readonly takesKey?: boolean;
  /** Whether the output depends on its length, as KMAC's does. Then `.sponge` takes the length too. */
  readonly hashesLength?: boolean;
  /** Checks the options, if it has any. `inputs` are the call's other inputs, for `readOptions` of bytes/options.ts. */
  readonly checkOptions?: (caller: string, options: unknown, inputs: readonly unknown[]) => Options;
  readonly dataKind?: DataKind<unknown>;
  /** The algorithm itself, on checked arguments. It gets a `length` only with `hashesLength`. */
  readonly plan: (args: { key: CheckedInput; options: Options; length: number | undefined }) => AnyPlan;
}

/** An algorithm's one-shot function, with its params and its sponge. Each export narrows this to its own arguments. */
export interface Algorithm {
  (...args: unknown[]): Bytes;
  readonly params: Params;
  readonly sponge: (...args: unknown[]) => Absorbing;
}

const ONE_MESSAGE: DataKind<CheckedInput> = {
  check: (caller, data) => checkInput(caller, 'data', data),
  digest: (plan, { name }, message, length) => plan.digest(name, [message], length),
};

/** Makes the public forms of an algorithm. */
export function defineHash<Options = undefined>(definition: Definition<Options>): Algorithm {
  const params = paramsOf(definition.params);
  const {
    exportName: name = params.name,
    takesKey,
    hashesLength,
    checkOptions,
    dataKind = ONE_MESSAGE,
  } = definition;
  const { outputLength: fixedLength } = params;
  const spongeName = `${name}.sponge`;

  // In both forms, the key is the first argument and the options are the last.
  const keyCount = takesKey ? 1 : 0;
  const hashArity = keyCount + (fixedLength === undefined ? 2 : 1) + (checkOptions ? 1 : 0);
  const spongeArity = keyCount + (hashesLength ? 1 : 0) + (checkOptions ? 1 : 0);
  const endsInLength = fixedLength === undefined && !checkOptions;

  // With no key and no options, a plan depends on its length alone, and holds no secret. So the last one is kept.
  let lastPlan: AnyPlan | undefined;

  function planFor(
    caller: string,
    key: CheckedInput,
    rawOptions: unknown,
    length: number | undefined,
    data?: unknown,
  ): AnyPlan {
    const mayKeep = !takesKey && rawOptions === undefined;
    if (mayKeep && lastPlan && (!hashesLength || lastPlan.outputLength === length)) return lastPlan;
    // TupleHash's data is a list of inputs.
    const inputs = Array.isArray(data) ? data : [key, data];
    const options = checkOptions?.(caller, rawOptions, inputs) as Options;
    const plan = definition.plan({ key, options, length });
    return mayKeep ? (lastPlan = plan) : plan;
  }

  function hash(...args: unknown[]): Bytes {
    if (endsInLength) refuseExtraArguments(name, args, hashArity);
    else refuseExtraOptions(name, args, hashArity);
    const key = takesKey ? checkInput(name, 'key', args[0]) : EMPTY;
    const data = dataKind.check(name, args[keyCount]);
    const length = fixedLength ?? checkLength(name, args[keyCount + 1]);
    const options = checkOptions && args.length >= hashArity ? args[hashArity - 1] : undefined;
    const plan = planFor(name, key, options, hashesLength ? length : undefined, data);
    return dataKind.digest(plan, params, data, length);
  }

  function sponge(...args: unknown[]): Absorbing {
    refuseExtraOptions(spongeName, args, spongeArity);
    const key = takesKey ? checkInput(spongeName, 'key', args[0]) : EMPTY;
    const length = hashesLength ? checkOutputLength(spongeName, args[keyCount]) : undefined;
    const plan = planFor(spongeName, key, checkOptions && args[spongeArity - 1], length);
    return wrap<'absorbing'>(plan.toSpongeState(paramsFor(plan, params)));
  }

  return Object.freeze(Object.assign(hash, { params, sponge }));
}

/** Checks the options `{ customization }`. */
export function checkCustomization(
  caller: string,
  options: unknown,
  inputs: readonly unknown[],
): CheckedInput {
  if (options === undefined) return EMPTY;
  const { customization } = readOptions(caller, options, ['customization'], inputs);
  return checkOptionalInput(caller, 'customization', customization);
}

/** Checks an option that is an `Input`, and is empty by default. */
export function checkOptionalInput(caller: string, name: string, value: unknown): CheckedInput {
  return value === undefined ? EMPTY : checkInput(caller, name, value);
}

/** The params of a plan's sponge: those that its algorithm's sponges share, and those that its arguments decide. */
function paramsFor({ start, outputLength }: AnyPlan, shared: Params): Params {
  const suffix = start.kind === 'tree' ? shared.suffix : start.suffix;
  const leafSize = start.kind === 'tree' ? start.scheme.leafSize : undefined;
  if (suffix === shared.suffix && leafSize === shared.leafSize && outputLength === shared.outputLength)
    return shared;
  const { name, width, rate, rounds } = shared;
  return paramsOf({ name, width, rate, rounds, suffix, outputLength, leafSize });
}
