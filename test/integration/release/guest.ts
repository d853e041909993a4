// Runs on each machine, as CommonJS, in a project that has the release tarball. It prints a report for the test to judge.
import assert from 'node:assert/strict';
import { closeSync, openSync, readFileSync } from 'node:fs';
import type { NativeKernels } from '../../../src/core/backend/native/addon';
import { loadAddon, onceInWorker, spyOnAddon } from '../addon-spy';
import {
  chunks,
  type Digests,
  FILE,
  LEAVES,
  mixedMessages,
  type Report,
  SHAPES,
  STRENGTHS,
  strobeData,
} from './cases';

const calls = spyOnAddon();

const hex = (...parts: readonly Uint8Array[]): string => Buffer.concat(parts).toString('hex');

/** Hashes every case on what is active. With an accelerator, each must reach the addon by the calls named. */
async function digestAll(accelerator: string | undefined): Promise<Digests> {
  const k = await import('keccak-sponge');
  const { absorbFile } = await import('keccak-sponge/node');
  const { absorbParallel } = await import('keccak-sponge/threads');
  const strobe = await import('keccak-sponge/strobe');
  const digests: Digests = {};
  const record = async (
    name: string,
    needed: string[],
    work: () => string | Promise<string>,
  ): Promise<void> => {
    calls();
    digests[name] = await work();
    const made = calls();
    const missed = needed.filter((call) => !made.includes(`${accelerator} ${call}`));
    assert.deepEqual(accelerator ? missed : made, [], `${name} on ${accelerator} called: ${made.join(', ')}`);
  };

  for (const shape of SHAPES) {
    const { rate, rounds, suffix, length } = shape;
    const [s, mixed, equal] = [k.keccakSponge({ rate, rounds, suffix }), mixedMessages(shape), chunks()];
    const finish = (sponges: readonly (typeof s)[]): string =>
      hex(...sponges.map((x) => k.digest(x, length)));
    const starts = mixed.map(() => s);
    await record(`digest at rate ${rate}`, ['run', 'runOn'], () => finish(mixed.map((m) => k.absorb(s, m))));
    await record(`digestMany at rate ${rate}`, ['runOn'], () => hex(...k.digestMany(s, mixed, length)));
    await record(`absorbMany at rate ${rate}`, ['runOn'], () => finish(k.absorbMany(starts, mixed)));
    await record(`digestChunks at rate ${rate}`, ['runOnChunks'], () =>
      hex(k.digestChunks(s, Buffer.concat(equal), equal[0].length, length)),
    );
  }

  for (const strength of STRENGTHS) {
    await record(`STROBE at strength ${strength}`, ['runOnBlocks'], () => {
      const data = strobeData();
      const [sent, ciphertext] = strobe.sendEnc(strobe.ad(strobe.start('', { strength }), data), data);
      const [received, plaintext] = strobe.recvEnc(sent, data);
      return hex(data, ciphertext, plaintext, strobe.prf(received, 32)[1]);
    });
  }

  const [tree, content, options] = [k.kt128.sponge(), readFileSync(FILE.name), { threads: 2 }];
  await record('kt128', ['runOnChunks'], () => hex(k.kt128(content, 32)));
  await record('absorbFile', ['digestFile'], async () =>
    hex(k.digest(await absorbFile(tree, FILE.name, options), 32)),
  );
  // AVX-512 would keep KT's leaves to itself.
  const slower = k.parallelhash256.sponge(32, { blockSize: 8192 });
  const inParallel = async (): Promise<string> =>
    hex(k.digest(await absorbParallel(slower, content, options), 32));
  await record('absorbParallel', [], () =>
    accelerator ? onceInWorker(accelerator, calls, inParallel) : inParallel(),
  );
  return digests;
}

/** If this reads nothing, `absorbFile` goes on in the usual way, and nobody can tell. */
async function digestLeaves({ digestFile }: NativeKernels): Promise<string> {
  const { position, count, size } = LEAVES;
  const descriptor = openSync(FILE.name, 'r');
  const digests = await digestFile(descriptor, position, count, size, 168, 12, 0x0b, 32);
  const pastTheEnd = await digestFile(descriptor, FILE.size - 1, 1, size, 168, 12, 0x0b, 32);
  assert.ok(readFileSync(descriptor).equals(readFileSync(FILE.name)), "The descriptor's position has moved");
  closeSync(descriptor);
  assert.equal(pastTheEnd?.byteLength, 0);
  return hex(new Uint8Array(digests ?? new ArrayBuffer(0)));
}

async function main(): Promise<void> {
  const { accelerators, activeAccelerator, activeBackend, useAccelerator } =
    await import('keccak-sponge/backend');
  const [backend, picked, addon] = [activeBackend(), activeAccelerator(), loadAddon()];
  assert.deepEqual(
    accelerators(),
    addon.map(({ name }) => name),
  );
  const digests: Report['digests'] = addon.length > 0 ? {} : { [backend]: await digestAll(undefined) };
  for (const kernels of addon) {
    useAccelerator(kernels.name);
    assert.equal(activeAccelerator(), kernels.name);
    digests[kernels.name] = { ...(await digestAll(kernels.name)), digestFile: await digestLeaves(kernels) };
  }
  const target = `${process.platform}-${process.arch}`;
  console.log(JSON.stringify({ target, backend, picked, digests } satisfies Report));
}

void main();
