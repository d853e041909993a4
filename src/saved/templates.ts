// A saved state never builds a sponge directly. It names a public constructor, which checks what the caller once
// chose and supplies the rest; only then is the saved progress put in.
import { catalogue } from '../algorithms/catalogue';
import { CSHAKE_SUFFIX } from '../algorithms/cshake';
import { EMPTY } from '../bytes/slices';
import { isSpongeError } from '../errors/sponge-error';
import type { Params } from '../machine/params';
import { duplex } from '../sponge/duplex';
import { keccakSponge } from '../sponge/keccak-sponge';
import { withOutputLength } from '../sponge/modifiers';
import type { Absorbing, Duplex } from '../sponge/types';
import { notSaved } from './format';

/** A value that has exactly these params and has taken no input. Throws if the library makes no such value. */
export function templateFor(params: Params): Absorbing | Duplex {
  const template = constructChecked(params);
  const keys = ['width', 'rate', 'rounds', 'suffix', 'outputLength', 'leafSize'] as const;
  const wrong = keys.find((key) => template.params[key] !== params[key]);
  if (wrong) throw notSaved(`${params.name} with the wrong ${wrong}`);
  return template;
}

function constructChecked(params: Params): Absorbing | Duplex {
  let start: Absorbing | Duplex | undefined;
  try {
    start = construct(params);
  } catch (error) {
    throw isSpongeError(error) ? notSaved(`parameters that are refused (${error.message})`) : error;
  }
  if (start === undefined)
    throw notSaved('an unknown algorithm, perhaps from a later version of keccak-sponge');
  if (start.phase === 'duplexing' || start.params.outputLength !== undefined) return start;
  return params.outputLength === undefined ? start : withOutputLength(start, params.outputLength);
}

function construct(params: Params): Absorbing | Duplex | undefined {
  const { name, width, rate, rounds, suffix, outputLength, leafSize } = params;
  if (name === 'keccak-sponge') return keccakSponge({ width, rate, rounds, suffix });
  if (name === 'duplex') return duplex({ width, rate, rounds });
  // Of a key or a string, params show only whether it turned SHAKE into cSHAKE.
  const customization = suffix === CSHAKE_SUFFIX ? 'not empty' : '';
  const settings = { key: EMPTY, customization, blockSize: leafSize, domain: suffix };
  const entry = catalogue().find((each) => each.name === name);
  return entry?.start(settings, outputLength as number);
}
