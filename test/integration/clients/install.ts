// The real clients, which are too large for `npm ci`.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run';

/** The versions that are tested and measured. */
export const CLIENTS: Readonly<Record<string, string>> = {
  viem: '2.58.13',
  ethers: '6.17.0',
  'ethers-5': 'npm:ethers@5.8.0',
  '@ethereumjs/mpt': '10.1.3',
  '@openzeppelin/merkle-tree': '1.0.8',
  '@noble/post-quantum': '0.8.0',
  // It squeezes through `xofInto`, where 0.8 has sponges of its own on `keccakP`.
  'post-quantum-0.4': 'npm:@noble/post-quantum@0.4.1',
};

/** Makes `folder` a project that has the clients and `others`, unless it is one already. */
export function installClients(folder: string, others: Readonly<Record<string, string>> = {}): void {
  if (existsSync(join(folder, 'package-lock.json'))) return;
  mkdirSync(folder, { recursive: true });
  const manifest = { private: true, type: 'module', dependencies: { ...CLIENTS, ...others } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  run(folder, 'npm', 'install', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund');
}
