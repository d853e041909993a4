import { __tests } from '@scure/sr25519';
import { shake128, utf8 } from 'keccak-sponge';
import { accelerators, useAccelerator, useBackend } from 'keccak-sponge/backend';
import * as merlin from 'keccak-sponge/merlin';
import * as strobe from 'keccak-sponge/strobe';
import { type Case, type Meter, NATIVE } from '../case';
import { MIB, randomBytes } from '../inputs';
import { selecting, useWebAssembly } from '../kernels';
import { race } from '../timing';

const ROUNDS = 10;

/** Both sides start a transcript, and get their labels as bytes, which is the peer's fastest way. */
function transcripts(): Case {
  const [protocol, said, asked] = ['bench', 'commitment', 'challenge'].map((label) => utf8(label));
  const message = randomBytes(32);
  return race({
    work: `Merlin, ${ROUNDS} × append and challenge of 32 B`,
    peer: '`@scure/sr25519`',
    ours() {
      let [t, c] = [merlin.start(protocol), message];
      for (let i = 0; i < ROUNDS; i++) [t, c] = merlin.challenge(merlin.append(t, said, message), asked, 32);
      return c;
    },
    theirs() {
      const t = new __tests.Merlin(protocol);
      let c = message;
      for (let i = 0; i < ROUNDS; i++) {
        t.appendMessage(said, message);
        c = t.challengeBytes(asked, 32);
      }
      return c;
    },
    atLeast: 2.5,
  });
}

function longData(name: 'sendEnc' | 'recvEnc'): Case {
  const data = randomBytes(MIB);
  const keyed = strobe.key(strobe.start('bench'), randomBytes(32));
  return race({
    work: `STROBE's \`${name}\`, 1 MiB`,
    peer: 'our SHAKE128',
    ours: () => strobe[name](keyed, data)[1].subarray(-32),
    theirs: () => shake128(data, 32),
    bytes: MIB,
    differentResults: true,
    atLeast: name === 'sendEnc' ? 0.6 : undefined,
  });
}

function on(select: () => void, suffix: string, row: Case): Case {
  return {
    ...row,
    work: row.work + suffix,
    ours: selecting(select, row.ours),
    theirs: selecting(select, row.theirs as Meter),
  };
}

/** STROBE and Merlin, on WebAssembly, on the best accelerator if there is one, and then with neither. */
export function* cases(): Iterable<Case> {
  const rows = (): Case[] => [transcripts(), longData('sendEnc'), longData('recvEnc')];
  for (const row of rows()) yield on(useWebAssembly, '', row);
  for (const name of accelerators().slice(0, 1)) {
    for (const row of rows()) yield on(() => useAccelerator(name), NATIVE, row);
  }
  yield on(() => useBackend('js'), ', JavaScript backend', longData('sendEnc'));
}
