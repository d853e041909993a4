// A Fiat-Shamir transcript: each challenge depends on everything that was said before it.
// A transcript is a sponge, and a sponge is a value, so to fork one is just to use it twice.
import {
  type Absorbing,
  absorbItem,
  digest,
  type Input,
  leftEncode,
  toHex,
  tuplehashxof256,
} from 'keccak-sponge';

/** An empty transcript of the named protocol. */
export function transcript(protocol: string): Absorbing {
  return tuplehashxof256.sponge({ customization: protocol });
}

/** Records a message of the prover's. */
export function append(t: Absorbing, label: Input, message: Input): Absorbing {
  return ['message', label, message].reduce(absorbItem, t);
}

/**
 * Draws a challenge. The request is recorded, so the next challenge differs, as does one of another length.
 */
export function challenge(t: Absorbing, label: Input, length: number): readonly [Absorbing, Uint8Array] {
  const next = ['challenge', label, leftEncode(length)].reduce(absorbItem, t);
  return [next, digest(next, length)];
}

const statement = append(transcript('two proofs v1'), 'statement', 'I know x and y');

// Both branches go on from the statement, which is hashed once. Neither sees the other.
for (const secret of ['x', 'y']) {
  const committed = append(statement, 'commitment', `commitment to ${secret}`);
  const [asked, first] = challenge(committed, 'c', 16);
  const [, second] = challenge(asked, 'c', 16);
  console.log(secret, toHex(first), toHex(second));
}
