// What the originals make of lone surrogates. Stored digests depend on that, so the stand-ins do the same.
import { forgetLastMatch, LONE_SURROGATE } from '../bytes/input';

/** As `TextEncoder` and `Buffer` read text: each lone surrogate is U+FFFD. */
export function replacingSurrogates(text: string): string {
  return isWellFormed(text) ? text : mended(text, /[\ud800-\udfff]/gu, () => '\ufffd');
}

/** As jssha and js-sha3 read text: any surrogate pairs up with the unit after it, or with zero. */
export function pairingSurrogates(text: string): string {
  return isWellFormed(text) ? text : mended(text, /[\ud800-\udfff].?/gs, asPair);
}

function isWellFormed(text: string): boolean {
  return (text as { isWellFormed?: () => boolean }).isWellFormed?.() ?? !LONE_SURROGATE.test(text);
}

function mended(text: string, pattern: RegExp, mend: (units: string) => string): string {
  const whole = text.replace(pattern, mend);
  forgetLastMatch();
  return whole;
}

function asPair(units: string): string {
  return String.fromCharCode(0xd800 | (units.charCodeAt(0) & 0x3ff), 0xdc00 | (units.charCodeAt(1) & 0x3ff));
}
