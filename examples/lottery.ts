// A lottery that anyone can check. The organizer publishes a digest of the tickets, and only then learns the seed, which
// comes from a public beacon. The winners follow from the two, so nobody can pick them.
import { cshake128, digest, pad, toHex } from 'keccak-sponge';
import { choose } from 'keccak-sponge/sample';
import { absorbValue } from 'keccak-sponge/structured';

/** One entry. */
export interface Ticket {
  readonly holder: string;
  readonly paid: bigint;
  readonly at: Date;
}

const LISTS = cshake128.sponge({ customization: 'lottery v1: tickets' });
const DRAWS = cshake128.sponge({ customization: 'lottery v1: draw' });

/** What the organizer publishes before the seed is known. It fixes the tickets, and their order. */
export function commitmentTo(tickets: readonly Ticket[]): Uint8Array {
  return digest(absorbValue(LISTS, tickets), 32);
}

/** The winners, with the first prize first. */
export function winnersOf(tickets: readonly Ticket[], seed: string, prizes: number): Ticket[] {
  const stream = pad(absorbValue(DRAWS, { commitment: commitmentTo(tickets), seed }));
  return choose(stream, tickets, prizes)[1];
}

const tickets = ['alice', 'bob', 'carol', 'dave', 'erin'].map((holder, i) => ({
  holder,
  paid: 10n,
  at: new Date(1000 * i),
}));
console.log('commitment', toHex(commitmentTo(tickets)));
console.log('winners', ...winnersOf(tickets, 'beacon round 1', 2).map(({ holder }) => holder));
