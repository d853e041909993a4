import { permuteWords } from '../../../core/backend/one-job';
import { tagOf } from '../../../core/bytes/errors';
import { recover } from '../../../core/bytes/recovery';
import { roundsOf } from './arguments';

const WORDS = 50;
const Words = Uint32Array;

/** Keccak-p[1600] in place, on 50 words: the low and then the high half of each lane. */
export function keccakP(s: Uint32Array, rounds = 24): void {
  recover();
  if (s instanceof Words && s.length === WORDS) permuteWords(s, roundsOf(rounds));
  else permuteOtherList(s, rounds);
}

/** Version 1 takes the start of any list that can hold words, of any realm. */
function permuteOtherList(s: Uint32Array, rounds: number): void {
  if (!['Array', 'Uint32Array', 'Int32Array'].includes(tagOf(s))) {
    throw new TypeError(`"s" expected Uint32Array(50), got type=${typeof s}`);
  }
  if (!(s.length >= WORDS)) throw new RangeError(`"s" expected Uint32Array(50), got length=${s.length}`);
  const words = Words.from({ length: WORDS }, (_, i) => s[i]);
  permuteWords(words, roundsOf(rounds));
  words.forEach((word, i) => (s[i] = word | 0));
  words.fill(0);
}
