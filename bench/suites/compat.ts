// The stand-ins for jssha and sha3: each kind of hash and each format, on a long and a short message.
import jsSHA from 'jssha';
import ourJsSHA from 'keccak-sponge/jssha';
import * as ourSha3 from 'keccak-sponge/sha3';
import * as sha3 from 'sha3';
import { KIB, randomBytes } from '../inputs';
import type { Row } from '../row';
import { type Calls, eachCall } from '../stand-ins';

const KEY = { value: randomBytes(32, 1), format: 'UINT8ARRAY' } as const;
const [HMAC, KMAC, LENGTH] = [{ hmacKey: KEY }, { kmacKey: KEY }, { outputLen: 256 }];
const [U8, UTF16] = ['UINT8ARRAY', { encoding: 'UTF16LE' }] as const;

function rowsOf(length: number, size: string): Row[] {
  // The message is ASCII, which every encoding can spell.
  const bytes = randomBytes(length).map((byte) => byte & 0x7f);
  const buffer = Buffer.from(bytes);
  const [text, hex, base64] = (['utf8', 'hex', 'base64'] as const).map((format) => buffer.toString(format));
  const half = buffer.toString('utf8', 0, length / 2);

  // A format costs the same under any hash, so it is measured under one: SHA-1, where jssha is fastest.
  const jsShaCalls: Calls<typeof jsSHA> = {
    'SHA3-256, UINT8ARRAY to HEX': (S) => () => new S('SHA3-256', U8).update(bytes).getHash('HEX'),
    'SHAKE128, UINT8ARRAY to HEX': (S) => () => new S('SHAKE128', U8).update(bytes).getHash('HEX', LENGTH),
    'CSHAKE128, UINT8ARRAY to HEX': (S) => () => new S('CSHAKE128', U8).update(bytes).getHash('HEX', LENGTH),
    'KMAC128, UINT8ARRAY to HEX': (S) => () =>
      new S('KMAC128', U8, KMAC).update(bytes).getHash('HEX', LENGTH),
    'HMAC-SHA3-256, UINT8ARRAY to HEX': (S) => () => new S('SHA3-256', U8, HMAC).update(bytes).getHash('HEX'),
    'HMAC-SHA-256, UINT8ARRAY to HEX': (S) => () => new S('SHA-256', U8, HMAC).update(bytes).getHash('HEX'),
    'SHA-256, UINT8ARRAY to HEX': (S) => () => new S('SHA-256', U8).update(bytes).getHash('HEX'),
    'SHA-512, UINT8ARRAY to HEX': (S) => () => new S('SHA-512', U8).update(bytes).getHash('HEX'),
    'SHA-1, UINT8ARRAY to HEX': (S) => () => new S('SHA-1', U8).update(bytes).getHash('HEX'),
    'SHA-1, UINT8ARRAY to B64': (S) => () => new S('SHA-1', U8).update(bytes).getHash('B64'),
    'SHA-1, UINT8ARRAY to BYTES': (S) => () => new S('SHA-1', U8).update(bytes).getHash('BYTES'),
    'SHA-1, UINT8ARRAY to UINT8ARRAY': (S) => () => new S('SHA-1', U8).update(bytes).getHash(U8),
    'SHA-1, HEX to HEX': (S) => () => new S('SHA-1', 'HEX').update(hex).getHash('HEX'),
    'SHA-1, B64 to HEX': (S) => () => new S('SHA-1', 'B64').update(base64).getHash('HEX'),
    'SHA-1, BYTES to HEX': (S) => () => new S('SHA-1', 'BYTES').update(text).getHash('HEX'),
    'SHA-1, UTF8 to HEX': (S) => () => new S('SHA-1', 'TEXT').update(text).getHash('HEX'),
    'SHA-1, UTF16LE to HEX': (S) => () => new S('SHA-1', 'TEXT', UTF16).update(half).getHash('HEX'),
  };
  const sha3Calls: Calls<typeof sha3> = {
    'SHA3(256), Buffer to hex': (m) => () => new m.SHA3(256).update(buffer).digest('hex'),
    'Keccak(256), Buffer to hex': (m) => () => new m.Keccak(256).update(buffer).digest('hex'),
    'SHAKE(128), Buffer to hex': (m) => () => new m.SHAKE(128).update(buffer).digest('hex'),
    'SHA3(256), utf8 to hex': (m) => () => new m.SHA3(256).update(text, 'utf8').digest('hex'),
    'SHA3(256), hex to hex': (m) => () => new m.SHA3(256).update(hex, 'hex').digest('hex'),
    'SHA3(256), base64 to hex': (m) => () => new m.SHA3(256).update(base64, 'base64').digest('hex'),
    'SHA3(256), Buffer to binary': (m) => () => new m.SHA3(256).update(buffer).digest('binary'),
    'SHA3(256), Buffer to base64': (m) => () => new m.SHA3(256).update(buffer).digest('base64'),
  };
  return [
    ...eachCall('', jsShaCalls, ourJsSHA as unknown as typeof jsSHA, 'jssha', jsSHA),
    ...eachCall('', sha3Calls, ourSha3 as unknown as typeof sha3, 'sha3', sha3),
  ].map((row) => ({ ...row, work: `${row.work}, ${size}`, bytes: length > KIB ? length : undefined }));
}

const TARGETS: Readonly<Record<string, number>> = {
  'SHA3-256, UINT8ARRAY to HEX, 64 KiB': 30,
  'SHA3(256), Buffer to hex, 64 KiB': 15,
};

/** SHA-1 and SHA-2 have no target, since they are noble's work, and their speed is not ours to promise. */
export const rows = [...rowsOf(64 * KIB, '64 KiB'), ...rowsOf(32, '32 B')].map((row) => ({
  ...row,
  atLeast: row.work.includes('SHA-') ? undefined : (TARGETS[row.work] ?? 1),
}));
