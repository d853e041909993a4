// STROBE and Merlin.
import { __tests } from '@scure/sr25519';
import { shake128, utf8 } from 'keccak-sponge';
import * as merlin from 'keccak-sponge/merlin';
import * as strobe from 'keccak-sponge/strobe';
import { MIB, randomBytes } from '../inputs';
import { rowsOn } from '../kernels';
import type { Row } from '../row';
import { timed } from '../timing';

const [protocol, said, asked] = ['bench', 'commitment', 'challenge'].map((label) => utf8(label));
const [message, long] = [randomBytes(32), randomBytes(MIB)];
const keyed = strobe.key(strobe.start('bench'), randomBytes(32));

// Both sides start a transcript, and get their labels as bytes, which is the peer's fastest way.
const transcript: Row = {
  work: 'Merlin, 10 × append and challenge of 32 B',
  ours: timed(() => {
    let [t, c] = [merlin.start(protocol), message];
    for (let i = 0; i < 10; i++) [t, c] = merlin.challenge(merlin.append(t, said, message), asked, 32);
    return c;
  }),
  peer: '`@scure/sr25519`',
  theirs: timed(() => {
    const t = new __tests.Merlin(protocol);
    let c = message;
    for (let i = 0; i < 10; i++) {
      t.appendMessage(said, message);
      c = t.challengeBytes(asked, 32);
    }
    return c;
  }),
  atLeast: 2.5,
};

const [send, receive] = (['sendEnc', 'recvEnc'] as const).map((name): Row => ({
  work: `STROBE's \`${name}\`, 1 MiB`,
  ours: timed(() => strobe[name](keyed, long)[1].subarray(-32)),
  peer: 'our SHAKE128',
  theirs: timed(() => shake128(long, 32)),
  differentResults: true,
  atLeast: name === 'sendEnc' ? 0.6 : undefined,
  bytes: MIB,
}));

/** On WebAssembly, on the best accelerator, and then with neither. */
export const rows = [
  ...rowsOn('wasm-simd', [transcript, send, receive]),
  ...rowsOn('native', [transcript, send, receive]),
  ...rowsOn('js', [send]),
];
