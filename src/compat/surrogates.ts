import { forgetLastMatch, LONE_SURROGATE } from '../core/bytes/input';

/** Text as `TextEncoder` and `Buffer` read it, and so as noble and Node do: each lone surrogate is U+FFFD. */
export function replacingSurrogates(text: string): string {
  if ((text as { isWellFormed?: () => boolean }).isWellFormed?.() ?? !LONE_SURROGATE.test(text)) return text;
  const whole = text.replace(/[\ud800-\udfff]/gu, '\ufffd');
  forgetLastMatch();
  return whole;
}
