// .ci/run in a checkout of its own, where `npm` only says how it was called.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

function runCi({ hasVectors, CI, failing }: { hasVectors: boolean; CI?: string; failing?: string }) {
  const folder = mkdtempSync(join(tmpdir(), 'keccak-ci-'));
  try {
    cpSync('.ci/run', join(folder, 'checkout/.ci/run'));
    writeFileSync(join(folder, 'checkout/.ci/install'), 'npm run tools');
    writeFileSync(join(folder, 'npm'), `#!/bin/sh\necho "ran $*"\n[ "$2" != "${failing}" ]\n`, {
      mode: 0o755,
    });
    if (hasVectors) mkdirSync(join(folder, 'shared/vectors'), { recursive: true });
    const env = { PATH: folder + delimiter + process.env.PATH, CI };
    const { status, stdout, stderr } = spawnSync('bash', ['checkout/.ci/run'], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    return { status, stderr, steps: stdout.split('\n').filter((line) => line.startsWith('ran ')) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const needsVectors = (step: string) => step.includes('../shared/vectors');

test.each([undefined, 'true'])('with the vectors, their steps run (CI=%s)', (CI) => {
  const { status, stderr, steps } = runCi({ hasVectors: true, CI });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(steps.filter(needsVectors)).toEqual([
    expect.stringContaining('test:large'),
    expect.stringContaining('test:vectors'),
  ]);
});

test('outside CI, absent vectors skip their steps and no other', () => {
  const { status, stderr, steps } = runCi({ hasVectors: false });
  expect(status).toBe(0);
  expect(stderr).toMatch(/vectors is absent.*CONTRIBUTING\.md/);
  expect(steps).toEqual(runCi({ hasVectors: true }).steps.filter((step) => !needsVectors(step)));
});

test.each(['true', ''])('in CI, absent vectors are a failure (CI=%j)', (CI) => {
  const { status, stderr, steps } = runCi({ hasVectors: false, CI });
  expect({ status, steps }).toEqual({ status: 1, steps: [] });
  expect(stderr).toContain('vectors is absent');
});

describe.each([
  ['early', ['lint', 'typecheck', 'test:newest']],
  ['installing', ['tools', 'test:newest']],
  ['first', ['test:runtimes', 'test:clients', 'test:targets', 'test:large']],
  ['second', ['test:vectors', 'test:native', 'test:package']],
])('the %s lane', (_, lane) => {
  test.each(lane)('stops, and fails the run, if %s fails', (failing) => {
    const { status, steps } = runCi({ hasVectors: true, failing });
    expect(status).toBe(1);
    const ran = lane.filter((script) => steps.some((step) => step.includes(script)));
    expect(ran).toEqual(lane.slice(0, lane.indexOf(failing) + 1));
  });
});
