import type { Case, Read, Sample } from '../case';
import { inProject, node } from '../spawn';

function firstHash(specifier: string): Read {
  return () => JSON.parse(node(inProject('first-hash.js'), specifier)) as Sample;
}

/** What a short-lived program pays. Each reading is a new process, which times itself. */
export function* cases(): Iterable<Case> {
  yield {
    work: '`import` and a first hash',
    peer: 'noble',
    ours: () => firstHash('keccak-sponge'),
    theirs: () => firstHash('noble-hashes-2/sha3.js'),
    pairs: 41,
    atLeast: 0.7,
  };
}
