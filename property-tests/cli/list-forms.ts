// Ways to write a checksum list: those that `check` reads, and those that it nearly reads.

type Spelling = (digest: Buffer) => string;
type Form = (digest: string, name: string, tag: string) => string;
type Encoding = (text: string) => Buffer;

const hex: Spelling = (digest) => digest.toString('hex');
const base64: Spelling = (digest) => digest.toString('base64');
const base32: Spelling = (digest) => {
  const bits = [...digest].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(
    /.{1,5}/g,
    (five) => 'abcdefghijklmnopqrstuvwxyz234567'[parseInt(five.padEnd(5, '0'), 2)],
  );
};
const upper =
  (spell: Spelling): Spelling =>
  (digest) =>
    spell(digest).toUpperCase();
const grouped =
  (spell: Spelling, size: number, gap: string): Spelling =>
  (digest) =>
    spell(digest)
      .match(new RegExp(`.{1,${size}}`, 'g'))!
      .join(gap);

/** What `check` reads. */
export const READ = {
  spellings: [hex, upper(hex), base64, base32, upper(base32)],
  forms: [
    (digest, name) => `${digest}  ${name}`,
    (digest, name) => `${digest} *${name}`,
    (digest, name) => `${digest} ${name}`,
    (digest, name) => `  ${digest}\t${name}`,
    (digest, name, tag) => `${tag} (${name}) = ${digest}`,
    (digest, name, tag) => `${tag.toLowerCase()}(${name})= ${digest}`,
  ] satisfies Form[],
  ends: ['\n', '\r\n', '\r', '\n\n', '\n# A note\n'],
  encodings: [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  ] satisfies Encoding[],
};

/** A size between the digest and the name, which is then read as part of the name. */
export const withSize: Form = (digest, name) => `${digest}  1234  ${name}`;

/** What it must at least notice. */
export const NEARLY_READ = {
  spellings: [
    ...[1, 2, 4, 5, 8, 16, 32].flatMap((size) =>
      [' ', ':', '-', '\n', '\u200b'].map((gap) => grouped(hex, size, gap)),
    ),
    ...[base64, base32, upper(base32)].flatMap((spell) =>
      [4, 8, 20].flatMap((size) => [' ', '\n'].map((gap) => grouped(spell, size, gap))),
    ),
    (digest) => digest.toString('base64url'),
    (digest) => hex(digest).replace(/../g, '0x$&, '),
    (digest) => hex(digest).replace(/../g, '\\x$&'),
    (digest) => hex(digest).replace(/./g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0)),
    (digest) => `\x1b[32m${hex(digest)}\x1b[0m`,
    (digest) => hex(digest).slice(0, -1),
    (digest) => `${hex(digest).slice(0, 20)}O${hex(digest).slice(21)}`,
  ] satisfies Spelling[],
  forms: [
    (digest, name) => `${name} ${digest}`,
    (digest, name) => `${name}: ${digest}`,
    (digest, name) => `${name}\n${digest}`,
    (digest, name) => `${digest}\n${name}`,
    (digest, name) => `${digest},${name}`,
    (digest, name) => `"${name}";"${digest}"`,
    (digest, name) => `{"${name}": "${digest}"}`,
    (digest, name) => `| ${name} | \`${digest}\` |`,
    (digest, name) => `> ${digest}  ${name}`,
    (digest, name) => `- ${digest}  ${name}`,
    (digest, name) => `; ${digest}  ${name}`,
    withSize,
    (digest, name, tag) => `${tag}:${digest}  ${name}`,
    (digest, name, tag) => `${tag.toLowerCase()}-${digest} ${name}`,
    (digest, name, tag) => `${tag} (${name}) ${digest}`,
    (digest, name, tag) => `${tag} (${name}) =\n  ${digest}`,
    (digest, name, tag) => `${tag} ${name} = ${digest}`,
    (digest, name, tag) => `${tag}   ${digest}   ${name}`,
  ] satisfies Form[],
  ends: ['', ' ', '\\n', '<br>', '\x85', '\x1a', '\0', '\f', '\v', '\u2028'],
  encodings: [
    (text) => Buffer.from(text, /[\u0100-\uffff]/.test(text) ? 'utf8' : 'latin1'),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
    (text) => Buffer.from(Uint32Array.from([...`\ufeff${text}`], (char) => char.codePointAt(0)!).buffer),
    (text) => Buffer.concat([Buffer.of(0x20), Buffer.from(` ${text}`, 'utf16le')]),
  ] satisfies Encoding[],
};

/** The frame of `gpg --clear-sign`, with a signature that is only noise. */
export function clearSigned(text: string) {
  const signature = `-----BEGIN PGP SIGNATURE-----\n\n${'iQEz'.repeat(16)}\n=AbCd\n-----END PGP SIGNATURE-----\n`;
  return `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${text}\n${signature}`;
}
