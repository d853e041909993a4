// The arguments that jssha accepts. It exports no type but its class, so no entry exports these.

/** How `TEXT` becomes bytes. */
export type Encoding = 'UTF8' | 'UTF16BE' | 'UTF16LE';

/** The formats that serve for both input and output. */
export type BinaryFormat = 'HEX' | 'B64' | 'BYTES' | 'ARRAYBUFFER' | 'UINT8ARRAY';

/** A key or a customization string, with its format. */
export type Formatted =
  | { value: string; format: 'TEXT'; encoding?: Encoding }
  | { value: string; format: 'HEX' | 'B64' | 'BYTES' }
  | { value: ArrayBuffer; format: 'ARRAYBUFFER' }
  | { value: Uint8Array; format: 'UINT8ARRAY' };

/** The option that only `TEXT` input has. */
export type TextOptions = { encoding?: Encoding };

/** The options of SHAKE. */
export type RoundsOptions = { numRounds?: number };

/** The options of SHA-1, SHA-2 and SHA-3. */
export type FixedOptions = { hmacKey?: Formatted } | RoundsOptions;

/** The options of cSHAKE. */
export type CshakeOptions = { customization?: Formatted; funcName?: Formatted };

/** The options of KMAC. */
export type KmacOptions = { kmacKey: Formatted; customization?: Formatted };

/** The output length in bits, under its name or its old name. */
export type LengthOptions = { outputLen?: number; shakeLen?: number };

/** The names of the four SHA-3 hashes. */
export type Sha3Name = 'SHA3-224' | 'SHA3-256' | 'SHA3-384' | 'SHA3-512';

/** An options object before its values are checked. */
export type Unchecked = Readonly<Record<string, unknown>>;
