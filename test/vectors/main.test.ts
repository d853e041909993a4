import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ACCELERATORS } from '../support/backends';

const more = ACCELERATORS.length;

function run(files: Record<string, object[]>) {
  const folder = mkdtempSync(join(tmpdir(), 'vectors-'));
  try {
    for (const [name, items] of Object.entries(files)) {
      const lines = name.endsWith('.jsonl') ? items : [items];
      writeFileSync(join(folder, name), lines.map((line) => JSON.stringify(line)).join('\n'));
    }
    const args = ['--import', 'tsx', 'scripts/vectors/main.ts', folder];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    return { status, stdout, lastLine: stdout.trim().split('\n').at(-1) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const answer = (alg: string, msg = '61') => ({
  alg,
  src: 'node',
  id: msg,
  msg,
  out: createHash(alg).update(msg, 'hex').digest('hex'),
});

test('right answers pass on each target, and skips are explained', () => {
  const result = run({ 'a.jsonl': [answer('sha3-256'), answer('sha256'), answer('sha512-256')] });
  expect(result).toMatchObject({ status: 0, lastLine: `${5 + more} passed, 0 failed, 1 skipped` });
  for (const name of ACCELERATORS) expect(result.stdout).toContain(`1 on ${name}`);
  expect(result.stdout).toContain('jssha has no SHA-512/224 or SHA-512/256');
});

test('a wrong answer, a short one, a wrong checkpoint and an unknown algorithm each fail', () => {
  const right = answer('sha3-256');
  const result = run({
    'a.jsonl': [right, { ...right, msg: '62' }, { ...right, out: right.out.slice(0, 8) }, answer('md5')],
    'monte-carlo.json': [{ alg: 'sha3-256', seed: right.out, checkpoints: [right.out] }],
  });
  expect(result).toMatchObject({
    status: 1,
    lastLine: `${4 + more} passed, ${13 + 3 * more} failed, 0 skipped`,
  });
  expect(result.stdout).toContain('unknown algorithm md5');
});

test("a construction's wrong answer, missing error or wrong verdict on a tag fails", () => {
  const out = createHash('shake128', { outputLength: 4 }).update('\0\x04a\x01').digest('hex');
  const right = { alg: 'expand-message-xof-shake128', src: 'node', id: '', k: 128, dst: '61', out };
  const tag = { op: 'recv_MAC', data: '00', dataRepeat: 16 };
  const strobe = (...ops: object[]) => ({ alg: 'strobe128', src: 'rule', id: '', ops });
  const result = run({
    'a.jsonl': [
      right,
      strobe({ ...tag, ok: false }, { op: 'AD' }),
      { ...right, msg: '61' },
      { ...right, error: true },
      strobe({ ...tag, ok: true }),
      strobe({ op: 'PRF', length: 4, out }),
      { alg: 'merlin', src: 'rule', id: '', ops: [{ op: 'challenge', out }] },
    ],
  });
  const targets = 4 + more;
  expect(result).toMatchObject({
    status: 1,
    lastLine: `${2 * targets} passed, ${5 * targets} failed, ${targets} skipped`,
  });
});

test('it fails if nothing ran', () => {
  expect(run({})).toMatchObject({ status: 1, lastLine: '0 passed, 0 failed, 0 skipped' });
});
