// A route on Next.js's edge runtime, which bundles under export conditions of its own.
import { sha3_256, toHex } from 'keccak-sponge';
import { activeBackend } from 'keccak-sponge/backend';

export const runtime = 'edge';

export const GET = () => new globalThis.Response(`${toHex(sha3_256('abc'))} ${activeBackend()}`);
