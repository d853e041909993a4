// Builds and runs the programs of native/checks/ that call the kernels with no Node.
import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../compile';
import { kernelUnits, type Unit } from '../targets';
import { run, type Toolchain } from './tools';

/** A driver, and how to run it. */
export interface Driver {
  readonly units: readonly Unit[];
  readonly toolchain: Toolchain;
  readonly link: readonly string[];
  /** The program that runs it, if any, with its arguments. */
  readonly under: readonly string[];
  /** It must report on the kernels of just these. */
  readonly accelerators: readonly string[];
}

/** What a driver printed: the figures for each kernel, and anything else. */
export interface Report {
  readonly rows: readonly { readonly kernel: string; readonly figures: readonly number[] }[];
  readonly stderr: string;
}

/** Runs a driver on the kernels in `folder`. */
export async function drive(driver: Driver, folder: string, scratch: string): Promise<Report> {
  const { toolchain, link, under, accelerators } = driver;
  const { compiler, target } = toolchain;
  const output = join(mkdtempSync(join(scratch, 'driver-')), 'driver');
  const units = [
    ...kernelUnits(target, compiler),
    { source: 'checks/workload.c', flags: [] },
    ...driver.units,
  ];
  await compile({ compiler, units, link, output, folder });
  const { stdout, stderr } = await run([...under, output]);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([kernel, ...figures]) => ({ kernel, figures: figures.map(Number) }));
  assert.deepEqual(
    rows.map(({ kernel }) => kernel),
    accelerators.flatMap((name) => [`${name}-single`, `${name}-wide`]),
  );
  return { rows, stderr };
}
