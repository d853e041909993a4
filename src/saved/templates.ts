// A saved state never builds a sponge directly. It names a public constructor, which checks what the caller once
// chose and supplies the rest; only then is the saved progress put in.
import type { Hash } from '../algorithms/algorithm';
import { CSHAKE_SUFFIX, cshake128, cshake256 } from '../algorithms/cshake';
import { hmac } from '../algorithms/hmac';
import { kmac128, kmac256, kmacxof128, kmacxof256 } from '../algorithms/kmac';
import { kt128, kt256 } from '../algorithms/kt';
import {
  parallelhash128,
  parallelhash256,
  parallelhashxof128,
  parallelhashxof256,
} from '../algorithms/parallelhash';
import {
  keccak224,
  keccak256,
  keccak384,
  keccak512,
  sha3_224,
  sha3_256,
  sha3_384,
  sha3_512,
} from '../algorithms/sha3';
import { rawshake128, rawshake256, shake128, shake256 } from '../algorithms/shake';
import { tuplehash128, tuplehash256, tuplehashxof128, tuplehashxof256 } from '../algorithms/tuplehash';
import { turboshake128, turboshake256 } from '../algorithms/turboshake';
import { isSpongeError } from '../errors/sponge-error';
import { duplex } from '../sponge/duplex';
import { keccakSponge } from '../sponge/keccak-sponge';
import { withOutputLength } from '../sponge/modifiers';
import type { Absorbing, Duplex, Params } from '../sponge/types';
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

function construct({
  name,
  width,
  rate,
  rounds,
  suffix,
  outputLength,
  leafSize,
}: Params): Absorbing | Duplex | undefined {
  if (name === 'keccak-sponge') return keccakSponge({ width, rate, rounds, suffix });
  if (name === 'duplex') return duplex({ width, rate, rounds });
  const named = <A extends { readonly params: Params }>(...algorithms: A[]): A | undefined =>
    algorithms.find(({ params }) => params.name === name);
  const hashes: Hash[] = [sha3_224, sha3_256, sha3_384, sha3_512, keccak224, keccak256, keccak384, keccak512];
  const hmacHash = hashes.find(({ params }) => `hmac-${params.name}` === name);
  const length = outputLength as number;
  const blocks = { blockSize: leafSize as number };
  return (
    (hmacHash && hmac.sponge(hmacHash, '')) ??
    named(...hashes)?.sponge() ??
    named(shake128, shake256, rawshake128, rawshake256)?.sponge() ??
    named(cshake128, cshake256)?.sponge({ customization: suffix === CSHAKE_SUFFIX ? 'not empty' : '' }) ??
    named(kmac128, kmac256)?.sponge('', length) ??
    named(kmacxof128, kmacxof256)?.sponge('') ??
    named(tuplehash128, tuplehash256)?.sponge(length) ??
    named(tuplehashxof128, tuplehashxof256)?.sponge() ??
    named(parallelhash128, parallelhash256)?.sponge(length, blocks) ??
    named(parallelhashxof128, parallelhashxof256)?.sponge(blocks) ??
    named(turboshake128, turboshake256)?.sponge({ domain: suffix }) ??
    named(kt128, kt256)?.sponge()
  );
}
