// What the cases run on: the built package on each backend and accelerator, the reference model, and the jssha replacement.
import * as library from 'keccak-sponge';
import { accelerators, useAccelerator, useBackend } from 'keccak-sponge/backend';
import * as merlin from 'keccak-sponge/merlin';
import * as reference from 'keccak-sponge/reference';
import * as strobe from 'keccak-sponge/strobe';
import { toBytes } from '../../src/reference/bits';
import { type Algorithm, ALGORITHMS, type OneCalls } from './algorithms';
import { type Case, inWholeBytes } from './cases';
import type { Constructions } from './constructions';

/** Each way in which a target computes a case. All of them must give its answer. */
export type Routes = Record<string, () => Uint8Array>;

/** An implementation under test. */
export interface Target {
  readonly name: string;
  /** How many of a Monte Carlo test's checkpoints it is fast enough for. */
  readonly checkpoints: number;
  readonly covers: (alg: string) => boolean;
  /** What the scripts of the constructions run on, if it has those. */
  readonly constructions?: Constructions;
  /** Called before each case. */
  readonly select?: () => void;
  /** The routes for a case that it covers, or the reason to skip that case. */
  readonly plan: (c: Case) => Routes | string;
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
  plan = libraryRoutes,
): Target[] {
  return names.map((name) => ({
    name,
    checkpoints: Infinity,
    covers: isKeccak,
    constructions: { ...library, strobe, merlin } as unknown as Constructions,
    select: () => use(name),
    plan,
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

/** The built package, on each backend in turn. One that cannot load is a failure, not a skip. */
export const BACKENDS: Target[] = libraryOn(['wasm-simd', 'wasm', 'js'], useBackend);

/** The same, on each accelerator that this host has. */
export const ACCELERATORS: Target[] = libraryOn(accelerators(), useAccelerator, acceleratorRoutes);

/** The reference model: through its subpath where that takes the case, and otherwise on bit strings. */
export const REFERENCE: Target = {
  name: 'reference',
  checkpoints: 1,
  constructions: reference,
  covers: isKeccak,
  plan: (c) => {
    if (c.msg.length > MODEL_MAX_BYTES) return `a message of over ${MODEL_MAX_BYTES} bytes takes too long`;
    const routes = oneCallRoutes(reference, c);
    const { model } = ALGORITHMS.get(c.alg) as Algorithm;
    return model && Object.keys(routes).length === 0 ? { 'bit strings': () => toBytes(model(c)) } : routes;
  },
};
