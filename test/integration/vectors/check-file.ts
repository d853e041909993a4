// `check-file.ts FILE` runs a file of known answers on the built package, and prints a report as JSON. It is a
// program so that it loads the ES modules, as users do, and runs at Node's own speed.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { type Case, caseOf, checkAnswer, type Line, readLines } from './cases';
import { CONSTRUCTIONS, type Fields } from './constructions';
import { checkCheckpoint, firstCase, type MonteCarlo, readMonteCarlo } from './monte-carlo';
import { runOnStrobeModel } from './strobe-model';
import { REFERENCE, type Routes, type Target, TARGETS } from './targets';

/** A case counts once for each target, and passes there if every route to it gives the answer. */
export interface Report {
  /** The number of cases, by target. */
  readonly passed: Record<string, number>;
  /** The number of cases, by target and reason. */
  readonly skipped: Record<string, number>;
  readonly failed: string[];
}

const report: Report = { passed: {}, skipped: {}, failed: [] };

function skip({ name }: Target, reason: string): void {
  const key = `${name}: ${reason}`;
  report.skipped[key] = (report.skipped[key] ?? 0) + 1;
}

function record({ name, select }: Target, label: string, check: () => void): void {
  try {
    select?.();
    check();
    report.passed[name] = (report.passed[name] ?? 0) + 1;
  } catch (error) {
    report.failed.push(`${label} on ${name}: ${String(error).slice(0, 400)}`);
  }
}

function targetsOf(alg: string): Target[] {
  const targets = TARGETS.filter((target) => target.covers(alg));
  assert.ok(targets.length > 0, `unknown algorithm ${alg}`);
  return targets;
}

function namesOf(routes: Routes): string[] {
  assert.ok(Object.keys(routes).length > 0, 'there is no way to run this case');
  return Object.keys(routes);
}

function runCase(c: Case): void {
  for (const target of targetsOf(c.alg)) {
    const routes = target.routesTo(c);
    if (typeof routes === 'string') skip(target, routes);
    else
      record(target, c.label, () => namesOf(routes).forEach((name) => checkAnswer(c, routes[name](), name)));
  }
}

function runConstruction(c: Fields): void {
  for (const target of TARGETS.filter(({ constructions }) => constructions)) {
    record(target, `${c.alg} ${c.src} ${c.id}`, () => {
      if (target === REFERENCE) runOnStrobeModel(c);
      const unreached = CONSTRUCTIONS.get(c.alg as string)!(target.constructions!, c);
      if (unreached > 0) skip(target, 'the rest of a case, since a refused tag gives no next value');
    });
  }
}

function runMonteCarlo(test: MonteCarlo): void {
  for (const target of targetsOf(test.alg)) {
    const routesTo = (c: Case) => target.routesTo(c) as Routes;
    for (const index of test.checkpoints.keys()) {
      if (target === REFERENCE && index > 0) skip(target, 'checkpoints past the first take too long');
      else
        record(target, `${test.alg} checkpoint ${index + 1}`, () => {
          for (const name of namesOf(routesTo(firstCase(test))))
            checkCheckpoint(test, index, (c) => routesTo(c)[name]());
        });
    }
  }
}

const path = process.argv[2];
if (basename(path) === 'monte-carlo.json') readMonteCarlo(path).forEach(runMonteCarlo);
else {
  assert.ok(path.endsWith('.jsonl'), 'unknown kind of file');
  for (const line of readLines<Line>(path)) {
    if (CONSTRUCTIONS.has(line.alg)) runConstruction(line);
    else runCase(caseOf(line));
  }
}
assert.ok(Object.keys(report.passed).length + report.failed.length > 0, 'no case ran');
console.log(JSON.stringify(report));
