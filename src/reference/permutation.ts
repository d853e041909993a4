// Keccak-p: FIPS 202, sections 3.2 and 3.3. Every constant is derived, and none is copied from a table.
import { type Bits, mod, xor, zeros } from './bits';
import { FIVE, fromBitString, type StateArray, stateBy, toBitString } from './state-array';

const { log2 } = Math;

/** The lane whose bit z is `lane[(z − offset) mod w]`. */
function rotate(lane: Bits, offset: number): Bits {
  const cut = mod(-offset, lane.length);
  return lane.slice(cut).concat(lane.slice(0, cut));
}

/** Algorithm 1, θ: XORs each bit with the parities of two columns. */
export function theta(A: StateArray): StateArray {
  const C = FIVE.map((x) => A[x].reduce(xor));
  const D = FIVE.map((x) => xor(C[mod(x - 1, 5)], rotate(C[mod(x + 1, 5)], 1)));
  return stateBy((x, y) => xor(A[x][y], D[x]));
}

/** Algorithm 2, ρ: rotates each lane by an offset of its own. */
export function rho(A: StateArray): StateArray {
  const result = A.map((sheet) => [...sheet]);
  let [x, y] = [1, 0];
  for (let t = 0; t <= 23; t++) {
    result[x][y] = rotate(A[x][y], ((t + 1) * (t + 2)) / 2);
    [x, y] = [y, mod(2 * x + 3 * y, 5)];
  }
  return result;
}

/** Algorithm 3, π: moves the lanes about. */
export function pi(A: StateArray): StateArray {
  return stateBy((x, y) => A[mod(x + 3 * y, 5)][x]);
}

/** Algorithm 4, χ: the one step that is not linear. */
export function chi(A: StateArray): StateArray {
  return stateBy((x, y) => {
    const next = A[mod(x + 1, 5)][y];
    const afterNext = A[mod(x + 2, 5)][y];
    return A[x][y].map((bit, z) => bit ^ ((next[z] ^ 1) & afterNext[z]));
  });
}

/** Algorithm 5: one output of a linear feedback shift register. */
function rc(t: number): number {
  let R = [1, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 1; i <= mod(t, 255); i++) {
    // R = 0 ‖ R; bit 8 is fed back into bits 0, 4, 5 and 6, and then cut off.
    const out = R[7];
    R = [out, R[0], R[1], R[2], R[3] ^ out, R[4] ^ out, R[5] ^ out, R[6]];
  }
  return R[0];
}

/** Algorithm 6, ι: XORs the constant of round `ir` into lane (0, 0). */
export function iota(A: StateArray, ir: number): StateArray {
  const w = A[0][0].length;
  const RC = [...zeros(w)];
  for (let j = 0; j <= log2(w); j++) RC[2 ** j - 1] = rc(j + 7 * ir);
  return stateBy((x, y) => (x === 0 && y === 0 ? xor(A[x][y], RC) : A[x][y]));
}

/** 12 + 2ℓ: the rounds of Keccak-f[b]. */
export function fullRounds(b: number): number {
  return 12 + 2 * log2(b / 25);
}

/** Algorithm 7: Keccak-p[b, nr](S), where b is the length of S. */
export function KeccakP(S: Bits, nr = fullRounds(S.length)): Bits {
  const end = fullRounds(S.length);
  let A = fromBitString(S);
  for (let ir = end - nr; ir < end; ir++) A = iota(chi(pi(rho(theta(A)))), ir);
  return toBitString(A);
}
