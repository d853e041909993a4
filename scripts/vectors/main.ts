// Runs a folder of known answers, and the folders in it, on the built package: npm run test:vectors -- FOLDER
// A case counts once for each target, and passes there if every route to it gives the answer.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, caseOf, type Line, mismatch, readLines } from './cases';
import { CONSTRUCTIONS, type Fields } from './constructions';
import { JSSHA } from './jssha';
import { firstCase, missedCheckpoint, type MonteCarlo, readMonteCarlo } from './monte-carlo';
import { runOnStrobeModel } from './strobe-model';
import { Tally } from './tally';
import { ACCELERATORS, BACKENDS, REFERENCE, type Routes, type Target } from './targets';

const TARGETS = [...ACCELERATORS, ...BACKENDS, REFERENCE, JSSHA];
const tally = new Tally();

function targetsOf(file: string, alg: string): Target[] {
  const targets = TARGETS.filter((target) => target.covers(alg));
  if (targets.length === 0) tally.fail(`${file}: unknown algorithm ${alg}`);
  return targets;
}

/**
 * The first problem that `check` finds on one of the routes. To throw is a problem, and so is to have no
 * route.
 */
function problemOn(routes: Routes, check: (route: string) => string | undefined): string | undefined {
  if (Object.keys(routes).length === 0) return 'there is no way to run this case';
  for (const route of Object.keys(routes)) {
    try {
      const problem = check(route);
      if (problem !== undefined) return `${route}: ${problem}`;
    } catch (error) {
      return `${route}: ${String(error)}`;
    }
  }
  return undefined;
}

function runCase(file: string, c: Case, target: Target): void {
  target.select?.();
  const routes = target.plan(c);
  if (typeof routes === 'string') return tally.skip(`${file} on ${target.name}`, routes);
  tally.record(
    file,
    target.name,
    c.label,
    problemOn(routes, (route) => mismatch(c, routes[route]())),
  );
}

function problemOf(run: () => void): string | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    return String(error);
  }
}

function runConstruction(file: string, c: Fields, { name, select, constructions }: Target): void {
  const script = CONSTRUCTIONS.get(c.alg as string);
  if (!script || !constructions) return;
  select?.();
  const problem = problemOf(() => {
    if (constructions === REFERENCE.constructions) runOnStrobeModel(c);
    if (script(constructions, c) === 0) return;
    tally.skip(`${file} on ${name}`, 'the rest of a case, since a refused tag gives no next value');
  });
  tally.record(file, name, `${c.alg} ${c.src} ${c.id}`, problem);
}

function runLine(file: string, line: Line): void {
  if (CONSTRUCTIONS.has(line.alg)) {
    for (const target of TARGETS) runConstruction(file, line, target);
    return;
  }
  const c = caseOf(line);
  for (const target of targetsOf(file, c.alg)) runCase(file, c, target);
}

function runMonteCarlo(file: string, test: MonteCarlo, target: Target): void {
  target.select?.();
  const routesOf = (c: Case): Routes => target.plan(c) as Routes;
  const routes = routesOf(firstCase(test));
  for (const index of test.checkpoints.keys()) {
    if (index >= target.checkpoints) {
      tally.skip(`${file} on ${target.name}`, `checkpoints past number ${target.checkpoints} take too long`);
      continue;
    }
    const problem = problemOn(routes, (route) => missedCheckpoint(test, index, (c) => routesOf(c)[route]()));
    tally.record(file, target.name, `${test.alg} checkpoint ${index + 1}`, problem);
  }
}

function runFile(folder: string, file: string): void {
  const path = join(folder, file);
  if (statSync(path).isDirectory()) {
    runFolder(path);
  } else if (file === 'large-data.jsonl') {
    tally.skip(file, 'these are for npm run test:large', readLines(path).length);
  } else if (file === 'monte-carlo.json') {
    for (const test of readMonteCarlo(path)) {
      for (const target of targetsOf(file, test.alg)) runMonteCarlo(file, test, target);
    }
  } else if (file.endsWith('.jsonl')) {
    for (const line of readLines(path)) runLine(file, JSON.parse(line) as Line);
  } else if (file.endsWith('.json')) {
    tally.fail(`${file}: unknown kind of file`);
  }
}

function runFolder(folder: string): void {
  for (const file of readdirSync(folder).sort()) {
    try {
      runFile(folder, file);
    } catch (error) {
      tally.fail(`${file}: ${String(error)}`);
    }
  }
}

const [folder, ...extra] = process.argv.slice(2);
if (folder === undefined || extra.length > 0 || !existsSync(folder)) {
  console.error('Usage: npm run test:vectors -- FOLDER, where FOLDER exists and holds the vector files');
  process.exit(2);
}
runFolder(folder);
process.exitCode = tally.report() ? 0 : 1;
