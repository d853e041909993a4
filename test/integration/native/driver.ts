// A driver is a program of native/checks/, which calls the kernels with no Node, and prints figures for each.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../../../scripts/build/compile';
import { kernelUnits, type Unit } from '../../../scripts/build/targets';
import { outputsOf } from '../run';
import type { Toolchain } from './toolchains';

/** How to build and run a driver. */
export interface Driver extends Toolchain {
  readonly units: readonly Unit[];
  readonly link: readonly string[];
  /** The program that runs it, if any, with its arguments. */
  readonly under: readonly string[];
  /** It must report on the kernels of just these. */
  readonly accelerators: readonly string[];
}

/** Runs a driver on the sources in `folder`. Returns each kernel's figures, and what went to standard error. */
export async function drive(driver: Driver, folder: string, scratch: string) {
  const { compiler, target, link, under, accelerators } = driver;
  const output = join(mkdtempSync(join(scratch, 'driver-')), 'driver');
  const units = [
    ...kernelUnits(target, compiler),
    { source: 'checks/workload.c', flags: [] },
    ...driver.units,
  ];
  await compile({ compiler, units, link, output, folder });
  const { stdout, stderr } = outputsOf('.', ...under, output);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([kernel, ...figures]) => ({ kernel, figures: figures.map(Number) }));
  expect(rows.map(({ kernel }) => kernel)).toEqual(
    accelerators.flatMap((name) => [`${name}-single`, `${name}-wide`]),
  );
  return { rows, stderr };
}
