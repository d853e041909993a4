// Finds an algorithm from what a user, a tag or the length of a digest says.
import { plainName } from '../core/algorithms/catalogue';
import { type Algorithm, ALGORITHMS } from './catalogue';
import { usageError } from './failure';
import { quoted } from './io/names';

/** An algorithm, and the length if its name implies one. */
export interface Choice {
  readonly algorithm: Algorithm;
  readonly length?: number;
}

const BY_NAME = new Map(ALGORITHMS.map((algorithm) => [plainName(algorithm.name), algorithm]));

/** The algorithm of this name or tag, in any case and with any `-` or `_`. */
export function findAlgorithm(name: string): Algorithm | undefined {
  return BY_NAME.get(plainName(name));
}

/** Like {@link findAlgorithm}, for a name that must exist. */
export function algorithmNamed(name: string): Algorithm {
  const algorithm = findAlgorithm(name);
  if (algorithm) return algorithm;
  const near = nearNames(plainName(name));
  const guess = near.length > 0 ? `did you mean ${near.join(', ')}? See` : 'see';
  throw usageError(`unknown algorithm ${quoted(name)}; ${guess} keccak-sponge list`);
}

/** What sha3sum's `-a` means. It gives one block of SHAKE. */
const SHA3SUM = new Map<string, Choice>([
  ...['224', '256', '384', '512'].map(
    (bits) => [bits, { algorithm: algorithmNamed(`sha3${bits}`) }] as const,
  ),
  ['128000', { algorithm: algorithmNamed('shake128'), length: 168 }],
  ['256000', { algorithm: algorithmNamed('shake256'), length: 136 }],
]);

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
  const distances = [...BY_NAME.keys()].map((name) =>
    typed.length > 1 && name.startsWith(typed) ? 0 : editDistance(typed.slice(0, 30), name),
  );
  const least = Math.min(...distances, 3);
  return ALGORITHMS.filter((_, i) => distances[i] === least).map(({ name }) => name);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(from[i] !== to[j])));
    }
    row = next;
  }
  return row[to.length];
}
