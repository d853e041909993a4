import { recover } from '../../../errors/recovery';
import { tagOf } from '../../../errors/sponge-error';
import { permuteWords } from '../../../machine/open-state';
import { roundsOf } from './arguments';

const WORDS = 50;
const Words = Uint32Array;

/** Keccak-p[1600] in place, on 50 words: the low and then the high half of each lane. */
export function keccakP(s: Uint32Array, rounds = 24): void {
  recover();
  if (!(s instanceof Words) && !isOtherWords(s)) {
    throw new TypeError(`"s" expected Uint32Array(50), got type=${typeof s}`);
  }
  if (s.length !== WORDS) throw new RangeError(`"s" expected Uint32Array(50), got length=${s.length}`);
  permuteWords(s, roundsOf(rounds));
}

/** Whether `s` is signed or of another realm, which version 1 takes. */
function isOtherWords(s: unknown): boolean {
  return ArrayBuffer.isView(s) && (tagOf(s) === 'Uint32Array' || tagOf(s) === 'Int32Array');
}
