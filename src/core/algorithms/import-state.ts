// Saved bytes never build a sponge directly. They name an algorithm, whose public `.sponge` checks the saved parameters and
// makes a fresh sponge. Only then are the saved states put into that.
import { EMPTY } from '../bytes/arrays';
import { isSpongeError, wrongType } from '../bytes/errors';
import { type BytesLike, checkBytes } from '../bytes/input';
import { refuseExtraOptions } from '../bytes/options';
import { duplex } from '../sponge/duplex';
import { keccakSponge } from '../sponge/keccak-sponge';
import { withOutputLength } from '../sponge/operations';
import type { Params } from '../sponge/params';
import { decode, notSaved } from '../sponge/saved-format';
import { checkReachable, restore } from '../sponge/saved-state';
import { changedCopy } from '../sponge/state';
import type { Absorbing, Duplex, Phase, Phases } from '../sponge/types';
import { unwrap, wrap, wrongPhase } from '../sponge/value';
import { catalogue } from './catalogue';
import { CSHAKE_SUFFIX } from './cshake';

/**
 * Restores what `exportState` saved. Damaged, cut or trailing bytes throw `ERR_SPONGE_FORMAT`, and a state in
 * another phase than `phase` throws `ERR_SPONGE_PHASE`.
 *
 * The checksum finds accidents, and is no MAC. Whoever writes the bytes chooses the algorithm and the key, so
 * authenticate a state that comes from outside.
 */
export function importState<P extends Phase>(bytes: BytesLike, phase: P): Phases[P] {
  refuseExtraOptions('importState', arguments, 2);
  const source = checkBytes('importState', 'bytes', bytes);
  if (phase !== 'absorbing' && phase !== 'squeezing' && phase !== 'duplexing') {
    throw wrongType('importState', 'phase', '"absorbing", "squeezing" or "duplexing"', phase);
  }
  const saved = decode(source);
  const fresh = unwrap('importState', freshSponge(saved.params));
  checkReachable(saved, fresh);
  if (saved.phase !== phase) throw wrongPhase('importState', 'the saved state', phase, saved.phase);
  return wrap<P>(changedCopy(fresh, (copy) => restore(copy, saved)));
}

/** A value that has exactly these params, and has taken no input. Throws if the library makes no such value. */
function freshSponge(params: Params): Absorbing | Duplex {
  let fresh: Absorbing | Duplex | undefined;
  try {
    fresh = construct(params);
  } catch (error) {
    throw isSpongeError(error) ? notSaved(`parameters that are refused (${error.message})`) : error;
  }
  if (fresh === undefined)
    throw notSaved('an unknown algorithm, perhaps from a later version of keccak-sponge');
  if (
    fresh.phase === 'absorbing' &&
    fresh.params.outputLength === undefined &&
    params.outputLength !== undefined
  ) {
    fresh = withOutputLength(fresh, params.outputLength);
  }
  for (const key of ['width', 'rate', 'rounds', 'suffix', 'outputLength', 'leafSize'] as const) {
    if (fresh.params[key] !== params[key]) throw notSaved(`${params.name} with the wrong ${key}`);
  }
  return fresh;
}

function construct(params: Params): Absorbing | Duplex | undefined {
  const { name, width, rate, rounds, suffix, outputLength, leafSize } = params;
  if (name === 'keccak-sponge') return keccakSponge({ width, rate, rounds, suffix });
  if (name === 'duplex') return duplex({ width, rate, rounds });
  // The real key and customization are in the saved state. Any will do here, but cSHAKE with none would be SHAKE.
  const customization = suffix === CSHAKE_SUFFIX ? 'not empty' : '';
  const settings = { key: EMPTY, customization, blockSize: leafSize, domain: suffix };
  const entry = catalogue().find((each) => each.name === name);
  return entry?.start(settings, outputLength as number);
}
