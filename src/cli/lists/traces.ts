// Whether text that is no entry could still be meant as one. All else in a list is passed over, so these lean to yes.

const HEX_WORD = /(?<![\da-z])(0x)?[\da-f]{16,}(?![\da-z])|(?:[\da-f]{2}:){8}/i;
// The shortest digest that is checked has 16 bytes.
const HEX_IN_GROUPS = /(?:[\da-f][^\da-z]{0,4}){32}/i;
const HEX_PREFIX = /0x|\\x|%|&#x/gi;
const UUID = /(?<![\da-z-])[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}(?![\da-z-])/gi;
const EBCDIC_HEX = /[\udc81-\udc86\udcc1-\udcc6\udcf0-\udcf9]{32}/u;
// eslint-disable-next-line no-control-regex
const INVISIBLE = /\x1b\[[\d;]*m|[\p{Cf}\p{Mn}\0-\b\x0e-\x1f\x7f]/gu;
const URL = /\bhttps?:\/\/[^\s#?]+/g;
const BASE64_RUN = /[\w+/-]+=*/g;
const SHORTEST_BASE64 = 22;
// Within a line, a shorter run is more often the id of a build or a document. This is SHA3-224's length.
const SHORTEST_BASE64_WITHIN = 38;
const WORD = /^(?:[A-Z]?[a-z\d]*|[A-Z\d]*|(?:[A-Z]{2,5}\d*)?[A-Za-z][a-z]*(?:[A-Z][a-z]+)*[A-Z]{0,4}\d*)$/;
const TOO_LONG_FOR_A_WORD = /[a-z\d]{21}|[A-Z\d]{21}/;
const PART_WITH_NO_VOWEL = /[B-DF-HJ-NP-TV-XZ][b-df-hj-np-tv-xz]+(?![a-z])/g;
// As long as SHA3-224 is in it.
const BASE32_RUN = /[a-z2-7]{45}|[A-Z2-7]{45}/;
// Line ends, and what stands between two files that were joined. A list that is split at NUL can hold LF and CR too.
// In a line that is not all UTF-8, they come as raw bytes.
const LINE_BREAK =
  // eslint-disable-next-line no-control-regex
  /[\n-\r\x1a\x1c-\x1e\x85\u2028\u2029\udc85\ufeff]|\udcef\udcbb\udcbf|\udce2\udc80[\udca8\udca9]/u;

/** Whether a run of base64's characters reads as words, such as `my-app_v2-checksums`, or is a rule under them. */
export function readsAsWords(run: string): boolean {
  if (TOO_LONG_FOR_A_WORD.test(run) || (run.match(PART_WITH_NO_VOWEL)?.length ?? 0) > 2) return false;
  return run.split(/[-_/]/).every((piece) => WORD.test(piece));
}

/** Whether the text shows a digest in hex, base32 or base64, whole or in groups, in whatever type. */
export function showsADigest(text: string): boolean {
  const plain = text.normalize('NFKC').replace(INVISIBLE, '').trimStart();
  if (HEX_WORD.test(plain) || HEX_IN_GROUPS.test(plain.replace(UUID, 'id').replace(HEX_PREFIX, ' ')))
    return true;
  const prose = plain.replace(URL, 'url');
  const runs = [...prose.matchAll(BASE64_RUN)];
  const isLong = ({ 0: run, index }: RegExpExecArray): boolean =>
    run.length >= (index === 0 || run.endsWith('==') ? SHORTEST_BASE64 : SHORTEST_BASE64_WITHIN);
  return runs.some((run) => isLong(run) && !readsAsWords(run[0])) || showsGroupedBase64(prose);
}

/**
 * Whether the text is what a digest becomes when it is read in the wrong encoding. As UTF-16, each two bytes of ASCII
 * make one character, most often a Chinese one.
 */
export function hidesADigest(text: string): boolean {
  if (!/[\u0100-\uffff]/.test(text)) return false;
  // The first narrow character stays, as it may be a last digit and a NUL. The bytes of kana are ASCII too.
  const wide = text.replace(
    /([^\u0100-\uffff])[^\u0100-\uffff]*|[\u3041-\u30ff]{4,}/g,
    '$1\u2e2e\u2e2e\u2e2e',
  );
  const bytes = Buffer.from(wide, 'utf16le');
  const readings = [bytes.toString('latin1'), bytes.swap16().toString('latin1'), bytes.toString('utf16le')];
  return EBCDIC_HEX.test(text) || readings.some(showsADigest);
}

/** What follows the line ends, of kinds that lists do not have, in a comment or a name. Further comments are left out. */
export function afterOddLineEnd(text: string): string {
  const lines = text.split(LINE_BREAK).slice(1);
  return lines.filter((line) => !line.trimStart().startsWith('#')).join(' ');
}

/** Whether a file's name has swallowed the entry after it. Many a real name has a digest in it, but not in these places. */
export function holdsAnEntry(name: string): boolean {
  const [, beforeName] = /([\w+/=-]{32,})\s/.exec(name) ?? [];
  const [, afterTag] = /\)\s*=\s*([\w+/=:-]{22,})/.exec(name) ?? [];
  return (
    [beforeName, afterTag].some((run) => run && showsADigest(run)) ||
    showsADigest(afterOddLineEnd(name)) ||
    hidesADigest(name)
  );
}

/** Groups of one size, and perhaps a shorter last one, which do not join up into words. */
function showsGroupedBase64(text: string): boolean {
  return [/[^\w+/=-]+/, /[^\w+/=]+/].some((separator) => {
    const groups = text.split(separator).map((group) => (/=[^=]/.test(group) ? '' : group));
    for (let start = 0, end = 1; start < groups.length; start = end++) {
      const size = groups[start].length;
      while (groups[end]?.length === size) end++;
      const last = groups[end]?.length < size ? groups[end] : '';
      if (end - start > 1 && isNoise(groups.slice(start, end).join('') + last)) return true;
    }
    return false;
  });
}

/** Base64 changes its case far more often than words do. A word as long as the groups may have joined them. */
function isNoise(text: string): boolean {
  if (text.length < SHORTEST_BASE64_WITHIN) return false;
  return (
    BASE32_RUN.test(text) ||
    text.includes('=') ||
    text.split(/[a-z](?=[A-Z]{2}|[A-Z]\d|\d[A-Za-z])|[A-Z](?=\d[A-Za-z])|\+/).length > 2
  );
}
