// STROBE v1.0.2 on Keccak-f[1600]. Its state is in bytes; data and L are in bits, as in the rest of the model.
import { ascii, type Bits, concat, fromBytes, toBytes, zeros } from './bits';
import type { Strength } from './fips202';
import { KeccakP } from './permutation';

/** All that one party knows between two operations. */
export type StrobeState = {
  /** The 200 bytes of the Keccak state, in FIPS 202 order. */
  readonly S: readonly number[];
  /** How many of them a block's data may use. */
  readonly R: number;
  /** The next byte to use, from 0 to R − 1. */
  readonly pos: number;
  /** One more than where the latest operation began, or 0 if that was in an earlier block. */
  readonly begin: number;
  /** 0 if this party's first use of the transport was to send, and 1 if it was to receive. */
  readonly role: number | undefined;
  /** The flags of the latest operation. */
  readonly last: number;
};

/** The flags of each operation: sums of I = 1, A = 2 (application), C = 4 and T = 8. */
export const FLAGS = {
  AD: 0x02,
  KEY: 0x06,
  PRF: 0x07,
  send_CLR: 0x0a,
  recv_CLR: 0x0b,
  send_ENC: 0x0e,
  recv_ENC: 0x0f,
  send_MAC: 0x0c,
  recv_MAC: 0x0d,
  RATCHET: 0x04,
} as const;

/** The name of an operation. */
export type Operation = keyof typeof FLAGS;

/** `meta` picks an operation's meta twin, and `more` goes on with the latest operation. */
export type Mode = { readonly meta?: boolean; readonly more?: boolean };

const I = 0x01; // inbound
const C = 0x04; // cipher
const T = 0x08; // transport
const M = 0x10; // meta

/** What becomes of the state's byte s, and what comes out, when the byte x goes in. */
type Rule = (s: number, x: number) => readonly [next: number, output?: number];

const mix: Rule = (s, x) => [s ^ x];
const encrypt: Rule = (s, x) => [s ^ x, s ^ x];
const decrypt: Rule = (s, x) => [x, s ^ x];
const overwrite: Rule = (_, x) => [x];

const RULES: Readonly<Record<Operation, Rule>> = {
  AD: mix,
  KEY: overwrite,
  PRF: decrypt,
  send_CLR: mix,
  recv_CLR: mix,
  send_ENC: encrypt,
  recv_ENC: decrypt,
  send_MAC: encrypt,
  recv_MAC: decrypt,
  RATCHET: overwrite,
};

/** Keccak-f[1600], on bytes. */
function F(S: readonly number[]): number[] {
  return [...toBytes(KeccakP(fromBytes(S)))];
}

/** Pads the block, and starts the next. */
function flush(state: StrobeState): StrobeState {
  const S = [...state.S];
  S[state.pos] ^= state.begin;
  S[state.pos + 1] ^= 0x04;
  S[state.R + 1] ^= 0x80;
  return { ...state, S: F(S), pos: 0, begin: 0 };
}

/** Passes each byte of `data` through a rule. */
function duplex(before: StrobeState, rule: Rule, data: Bits): readonly [StrobeState, Bits] {
  let state = before;
  const output: number[] = [];
  for (const x of toBytes(data)) {
    const S = [...state.S];
    const [next, out] = rule(S[state.pos], x);
    S[state.pos] = next;
    if (out !== undefined) output.push(out);
    state = { ...state, S, pos: state.pos + 1 };
    if (state.pos === state.R) state = flush(state);
  }
  return [state, fromBytes(output)];
}

/** Marks the border between two operations. */
function beginOperation(state: StrobeState, flags: number): StrobeState {
  // One party sends what the other receives. The role cancels that, so both hash the same flags.
  const role = flags & T ? (state.role ?? flags & I) : undefined;
  const begun = { ...state, last: flags, role: role ?? state.role, begin: state.pos + 1 };
  const [marked] = duplex(begun, mix, fromBytes([state.begin, flags ^ (role ?? 0)]));
  // What a cipher operation reads from the state must depend on all that came before.
  return flags & C && marked.pos !== 0 ? flush(marked) : marked;
}

/** The flags of an operation, or of its meta twin. */
export function flagsOf(operation: Operation, meta = false): number {
  return FLAGS[operation] | (meta ? M : 0);
}

/**
 * The state after an operation, and its output, which is empty if it has none. PRF, send_MAC and RATCHET take a
 * length L, as the data 0^L. With `more`, the caller must see to it that the flags equal `state.last`.
 */
export function operate(
  state: StrobeState,
  operation: Operation,
  data: Bits,
  { meta, more }: Mode = {},
): readonly [StrobeState, Bits] {
  return duplex(more ? state : beginOperation(state, flagsOf(operation, meta)), RULES[operation], data);
}

/** The state after recv_MAC, and whether the tag was right. If not, a protocol must stop. */
export function recv_MAC(state: StrobeState, tag: Bits, meta = false): readonly [StrobeState, boolean] {
  const [next, output] = operate(state, 'recv_MAC', tag, { meta });
  return [next, output.every((bit) => bit === 0)];
}

/** The first state of the protocol with this name. */
export function initialize(strength: Strength, protocol: Bits): StrobeState {
  const R = 200 - strength / 4 - 2;
  const domain = concat(fromBytes([1, R + 2, 1, 0, 1, 96]), ascii('STROBEv1.0.2'));
  const S = F([...toBytes(concat(domain, zeros(1600 - domain.length)))]);
  return operate({ S, R, pos: 0, begin: 0, role: undefined, last: 0 }, 'AD', protocol, { meta: true })[0];
}
