import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

/** The version of a package in node_modules, if it is there. */
export function installedVersion(name: string): string | undefined {
  const path = `node_modules/${name}/package.json`;
  return existsSync(path)
    ? (JSON.parse(readFileSync(path, 'utf8')) as { version: string }).version
    : undefined;
}

/** The machine and the versions that are measured. */
export function setting(): string {
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
  const peers = `hash-wasm ${installedVersion('hash-wasm')}, noble ${installedVersion('noble-hashes-2')}`;
  return `${machine}; Node ${process.versions.node}, OpenSSL ${process.versions.openssl}, ${peers}.`;
}
