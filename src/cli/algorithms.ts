// The library's algorithms, by the names that users, tags and sha3sum give them.
import { distance } from 'fastest-levenshtein';
import { catalogue, type Entry, plainName } from '../core/algorithms/catalogue';
import { usageError } from './failure';
import { quoted } from './io/names';

/** One row of `keccak-sponge list`. */
export type Algorithm = Entry;

/** An algorithm, and the length if its name implies one. */
export interface Choice {
  readonly algorithm: Algorithm;
  readonly length?: number;
}

const BY_NAME = new Map(catalogue().map((algorithm) => [plainName(algorithm.name), algorithm]));

/** The values of sha3sum's `-a`. For SHAKE, it gives one block of output. */
const SHA3SUM = new Map<string, Choice>([
  ['224', { algorithm: algorithmNamed('sha3-224') }],
  ['256', { algorithm: algorithmNamed('sha3-256') }],
  ['384', { algorithm: algorithmNamed('sha3-384') }],
  ['512', { algorithm: algorithmNamed('sha3-512') }],
  ['128000', { algorithm: algorithmNamed('shake128'), length: 168 }],
  ['256000', { algorithm: algorithmNamed('shake256'), length: 136 }],
]);

/** The algorithm of this name or tag, in any case and with any `-` or `_`. */
export function findAlgorithm(name: string): Algorithm | undefined {
  return BY_NAME.get(plainName(name));
}

/** Like {@link findAlgorithm}, for a name that must exist. */
export function algorithmNamed(name: string): Algorithm {
  const algorithm = findAlgorithm(name);
  if (algorithm) return algorithm;
  const near = nearNames(plainName(name));
  const hint = near.length > 0 ? `did you mean ${near.join(', ')}? See` : 'see';
  throw usageError(`unknown algorithm ${quoted(name)}; ${hint} keccak-sponge list`);
}

/** Reads the value of `-a`. */
export function chooseAlgorithm(name: string): Choice {
  return SHA3SUM.get(name) ?? { algorithm: algorithmNamed(name) };
}

/** The algorithm that sha3sum would take a digest of this many bytes for. */
export function algorithmOfLength(bytes: number): Algorithm | undefined {
  return [...SHA3SUM.values()].find(({ algorithm, length }) => (length ?? algorithm.length) === bytes)
    ?.algorithm;
}

/** The names that start with `typed`, or else those that the fewest edits reach, if three are enough. */
function nearNames(typed: string): string[] {
  const edits = [...BY_NAME.keys()].map((name) =>
    typed.length > 1 && name.startsWith(typed) ? 0 : distance(typed, name),
  );
  const fewest = Math.min(...edits, 3);
  return [...BY_NAME.values()].filter((_, i) => edits[i] === fewest).map(({ name }) => name);
}
