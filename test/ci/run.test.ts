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
    const npm = `#!/bin/sh\n[ "$1" = run ] && shift\necho "ran $*"\n[ "$1" != "${failing}" ]\n`;
    writeFileSync(join(folder, 'npm'), npm, { mode: 0o755 });
    if (hasVectors) mkdirSync(join(folder, 'shared/vectors'), { recursive: true });
    const env = { PATH: folder + delimiter + process.env.PATH, CI };
    const { status, stdout, stderr } = spawnSync('bash', ['checkout/.ci/run'], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    return { status, stderr, steps: stdout.match(/(?<=^ran ).*/gm) ?? [] };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const STEPS = ['ci', 'start', 'tools', 'lint', 'kernels', 'typecheck', 'docs', 'test', 'test:integration'];

test.each([undefined, 'true'])('with the vectors, every step runs, with no filter (CI=%s)', (CI) => {
  const { status, stderr, steps } = runCi({ hasVectors: true, CI });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(steps.map((step) => step.split(' ')[0])).toEqual(STEPS);
  expect(steps.at(-1)).toBe('test:integration --');
});

test('outside CI, absent vectors skip their tests and no other', () => {
  const { status, stderr, steps } = runCi({ hasVectors: false });
  expect(status).toBe(0);
  expect(stderr).toMatch(/vectors is absent.*CONTRIBUTING\.md/);
  expect(steps).toHaveLength(STEPS.length);
  expect(steps.at(-1)).toBe('test:integration -- --testPathIgnorePatterns vectors/published');
});

test.each(['true', ''])('in CI, absent vectors are a failure (CI=%j)', (CI) => {
  const { status, stderr, steps } = runCi({ hasVectors: false, CI });
  expect({ status, steps }).toEqual({ status: 1, steps: [] });
  expect(stderr).toContain('vectors is absent');
});

test.each(STEPS)('the run fails if %s does', (failing) => {
  expect(runCi({ hasVectors: true, failing }).status).toBe(1);
});
