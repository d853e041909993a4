import { createHash } from 'node:crypto';
import { runExample } from './run-example';

test('three processes arrive at the SHA3-256 of the whole file', () => {
  expect(runExample('resume-upload')).toEqual([
    'sending from byte 0',
    'sending from byte 100000',
    'sending from byte 200000',
    createHash('sha3-256').update(Buffer.alloc(250_000, 'upload')).digest('hex'),
  ]);
});
