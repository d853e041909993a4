// Inputs that depend only on their arguments.

export const bytes = (length, seed = 0) => Uint8Array.from({ length }, (_, i) => (i * 167 + seed * 31) % 251);

export const hex = (data) => `0x${Array.from(data, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;

/** Lengths on both sides of the end of Keccak-256's first block, and far past it. */
export const MESSAGES = [0, 1, 64, 135, 136, 137, 5000].map((length) => bytes(length));

export const TEXT = 'Съешь ещё этих булок 😀';
export const KEY = hex(bytes(32, 1));
export const ADDRESS = hex(bytes(20, 2));

export const DOMAIN = { name: TEXT, version: '1', chainId: 1, verifyingContract: ADDRESS };
export const TYPES = {
  Mail: [
    { name: 'to', type: 'address' },
    { name: 'lines', type: 'string[]' },
  ],
};
export const MAIL = { to: ADDRESS, lines: ['one', TEXT] };
export const TRANSACTION = { to: ADDRESS, value: 5n, nonce: 3, chainId: 1, gasPrice: 7n, data: '0x1234' };
