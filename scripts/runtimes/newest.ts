// Runs jest on the newest Node, with any further arguments.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { NEWEST_NODE } from './installed';

console.log(`Node ${execFileSync(NEWEST_NODE, ['--version'], { encoding: 'utf8' }).trim()}`);

// Only `node` goes on the path. Its own folder also has an `openssl`, which the tests would take for the system's.
const bin = mkdtempSync(join(tmpdir(), 'keccak-node-'));
symlinkSync(NEWEST_NODE, join(bin, 'node'));
const { status } = spawnSync(NEWEST_NODE, ['node_modules/jest/bin/jest.js', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
});
rmSync(bin, { recursive: true });
process.exitCode = status ?? 1;
