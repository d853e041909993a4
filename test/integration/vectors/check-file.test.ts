// The program that runs the vectors must notice a wrong one.
import { createHash } from 'node:crypto';
import { scratchFolder } from '../../support/scratch';
import { fileChecker, KECCAK_TARGETS } from './setup';

const scratch = scratchFolder();
const reportOn = fileChecker();
const onEachTarget = (count: number) => Object.fromEntries(KECCAK_TARGETS.map((name) => [name, count]));

function check(name: string, ...lines: object[]) {
  return reportOn(scratch.write(name, Buffer.from(lines.map((line) => JSON.stringify(line)).join('\n'))));
}

const answer = (alg: string) => ({
  alg,
  src: 'node',
  id: '',
  msg: '61',
  out: createHash(alg).update('a').digest('hex'),
});

test('right answers pass on each target, and a skip has a reason', () => {
  expect(check('a.jsonl', answer('sha3-256'), answer('sha256'), answer('sha512-256'))).toEqual({
    passed: { ...onEachTarget(1), jssha: 1 },
    skipped: { 'jssha: it has no SHA-512/224 or SHA-512/256': 1 },
    failed: [],
  });
});

test('a wrong answer and a short one fail on each target', () => {
  const right = answer('sha3-256');
  const { passed, failed } = check(
    'a.jsonl',
    right,
    { ...right, msg: '62' },
    { ...right, out: right.out.slice(0, 8) },
  );
  expect(passed).toEqual(onEachTarget(1));
  expect(failed).toHaveLength(2 * KECCAK_TARGETS.length);
});

test('a wrong checkpoint fails on each target', () => {
  const { alg, out } = answer('sha3-256');
  expect(check('monte-carlo.json', [{ alg, seed: out, checkpoints: [out] }]).failed).toHaveLength(
    KECCAK_TARGETS.length,
  );
});

test("a construction's wrong answer, missing error or wrong verdict on a tag fails", () => {
  const out = createHash('shake128', { outputLength: 4 }).update('\0\x04a\x01').digest('hex');
  const right = { alg: 'expand-message-xof-shake128', src: 'node', id: '', k: 128, dst: '61', out };
  const tag = { op: 'recv_MAC', data: '00', dataRepeat: 16 };
  const strobe = (...ops: object[]) => ({ alg: 'strobe128', src: 'rule', id: '', ops });
  const { passed, skipped, failed } = check(
    'a.jsonl',
    right,
    strobe({ ...tag, ok: false }, { op: 'AD' }),
    { ...right, msg: '61' },
    { ...right, error: true },
    strobe({ ...tag, ok: true }),
    strobe({ op: 'PRF', length: 4, out }),
    { alg: 'merlin', src: 'rule', id: '', ops: [{ op: 'challenge', out }] },
  );
  expect(passed).toEqual(onEachTarget(2));
  expect(Object.keys(skipped)).toHaveLength(KECCAK_TARGETS.length);
  expect(failed).toHaveLength(5 * KECCAK_TARGETS.length);
});

test.each([
  ['unknown algorithm md5', 'a.jsonl', [answer('sha3-256'), answer('md5')]],
  ['unknown kind of file', 'a.json', [answer('sha3-256')]],
  ['no case ran', 'a.jsonl', []],
])('a file is refused with "%s"', (message, name, lines) => {
  expect(() => check(name, ...lines)).toThrow(`]: ${message}`);
});
