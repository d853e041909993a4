// What the cases run on: the built package on each backend and accelerator, the reference model, and the stand-in for jssha.
import * as library from 'keccak-sponge';
import { accelerators, useAccelerator, useBackend } from 'keccak-sponge/backend';
import jsSHA from 'keccak-sponge/jssha';
import * as merlin from 'keccak-sponge/merlin';
import * as reference from 'keccak-sponge/reference';
import * as strobe from 'keccak-sponge/strobe';
import { toBytes } from '../../../src/reference/bits';
import { type Algorithm, ALGORITHMS, type OneCalls } from './algorithms';
import { type Case, inWholeBytes } from './cases';
import type { Constructions } from './constructions';

/** Each way in which a target computes a case. All of them must give its answer. */
export type Routes = Record<string, () => Uint8Array>;

/** An implementation under test. */
export interface Target {
  readonly name: string;
  readonly covers: (alg: string) => boolean;
  /** What the scripts of the constructions run on, if it has those. */
  readonly constructions?: Constructions;
  /** Called before each case. */
  readonly select?: () => void;
  /** The routes for a case that it covers, or the reason to skip that case. */
  readonly routesTo: (c: Case) => Routes | string;
}

// The model takes about a millisecond for each block.
const MODEL_MAX_BYTES = 100_000;

const isKeccak = (alg: string): boolean => ALGORITHMS.has(alg);

function oneCallRoutes(api: OneCalls, c: Case): Routes {
  if (c.alg === 'keccak-p') {
    const state = library.stateFromBytes(c.msg, c.width);
    return { keccakP: () => library.stateToBytes(api.keccakP(state, c.rounds, c.width), c.width) };
  }
  const { oneCall } = ALGORITHMS.get(c.alg) as Algorithm;
  return oneCall && inWholeBytes(c) ? { 'one call': () => oneCall(api, c) } : {};
}

function libraryRoutes(c: Case): Routes {
  // The types differ just in that each side's `hmac` takes its own hashes.
  const routes = oneCallRoutes(library as unknown as OneCalls, c);
  const { sponge } = ALGORITHMS.get(c.alg) as Algorithm;
  if (!sponge) return { ...routes, keccakPBytes: () => library.keccakPBytes(c.msg, c.rounds, c.width) };
  const squeezed = (): Uint8Array => {
    const s = sponge(c);
    return library.squeeze(library.pad(s), s.params.outputLength ?? c.length)[1];
  };
  return { ...routes, sponge: squeezed };
}

function libraryOn<Name extends string>(
  names: readonly Name[],
  use: (name: Name) => void,
  routesTo = libraryRoutes,
): Target[] {
  return names.map((name) => ({
    name,
    covers: isKeccak,
    constructions: { ...library, strobe, merlin } as unknown as Constructions,
    select: () => use(name),
    routesTo,
  }));
}

/** One message meets only the kernel for one state, so these routes put it in each slot of the wide one. */
function acceleratorRoutes(c: Case): Routes {
  const routes = libraryRoutes(c);
  const { sponge } = ALGORITHMS.get(c.alg) as Algorithm;
  if (!sponge) return routes;
  const batch = (): Uint8Array => {
    const sponges = new Array<library.Absorbing>(8).fill(sponge(c));
    const [, outputs] = library.squeezeMany(
      library.padMany(sponges),
      sponges[0].params.outputLength ?? c.length,
    );
    if (outputs.some((output) => !library.equalBytes(output, outputs[0])))
      throw new Error('the slots differ');
    return outputs[0];
  };
  return { ...routes, batch };
}

/** The reference model: through its subpath where that takes the case, and otherwise on bit strings. */
export const REFERENCE: Target = {
  name: 'reference',
  constructions: reference,
  covers: isKeccak,
  routesTo: (c) => {
    if (c.msg.length > MODEL_MAX_BYTES) return `a message of over ${MODEL_MAX_BYTES} bytes takes too long`;
    const routes = oneCallRoutes(reference, c);
    const { model } = ALGORITHMS.get(c.alg) as Algorithm;
    return model && Object.keys(routes).length === 0 ? { 'bit strings': () => toBytes(model(c)) } : routes;
  },
};

const SHA1_OR_SHA2 = /^(hmac-)?sha(1|224|256|384|512|512-224|512-256)$/;

/** Only the stand-in for jssha has SHA-1, SHA-2 and their HMACs. */
const JSSHA: Target = {
  name: 'jssha',
  covers: (alg) => SHA1_OR_SHA2.test(alg),
  routesTo: (c) => {
    const [, keyed, size] = SHA1_OR_SHA2.exec(c.alg)!;
    if (size.startsWith('512-')) return 'it has no SHA-512/224 or SHA-512/256';
    if (!inWholeBytes(c)) return 'it takes whole bytes only';
    const options = keyed ? { hmacKey: { value: c.key, format: 'UINT8ARRAY' as const } } : {};
    const variant = `SHA-${size}` as 'SHA-256';
    return { getHash: () => new jsSHA(variant, 'UINT8ARRAY', options).update(c.msg).getHash('UINT8ARRAY') };
  },
};

/** Every target. A backend that cannot load is a failure, not a skip. */
export const TARGETS: readonly Target[] = [
  ...libraryOn(accelerators(), useAccelerator, acceleratorRoutes),
  ...libraryOn(['wasm-simd', 'wasm', 'js'], useBackend),
  REFERENCE,
  JSSHA,
];
