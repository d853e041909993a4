import { createHmac } from 'node:crypto';
import { expectFault, folderWith } from './support';

const folder = folderWith({ a: 'abc' });

test.each([
  'hash -a kmac128 --key-file /dev/stdin',
  'hash -a kmac128 --key-file /dev/fd/0 a -',
  'hash -a kmac128 --key-file /dev/stdin /dev/stdin',
  'hash -a kmac128 --key-file /dev/stdin --files-from -',
  'check --key-file /dev/stdin',
])('standard input is not both key and input in %s', (args) => {
  expectFault(folder.shell(`echo key | ks ${args}`), 2, 'both the key and the input');
});

test('a key from standard input serves for a file', () => {
  const mac = createHmac('sha3-256', 'key').update('abc').digest('hex');
  expect(folder.shell('printf key | ks hash -a hmac-sha3-256 --key-file /dev/stdin a').stdout).toBe(
    `${mac}  a\n`,
  );
});
