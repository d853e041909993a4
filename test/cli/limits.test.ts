// The command's workers under a limit on addresses, as shared hosts and batch systems set.
import { kt128 } from 'noble-hashes-2/sha3-addons.js';
import { MIB, noise } from '../support/async';
import { hex } from '../support/core/samples';
import { folderWith, sha3, testOnLinux } from './support';

const data = noise(30 * MIB);
const folder = folderWith({ data });
const limited = (command: string) => folder.shell(`ulimit -v 2097152; ks ${command}`);

testOnLinux('one file is hashed with -j 4 in 2 GiB of addresses', () => {
  expect(limited('hash -a kt128 -j 4 data')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(hex(kt128(data, { dkLen: 32 }))),
  });
});

testOnLinux('and so are many files', () => {
  expect(limited(`hash -j 4 ${'data '.repeat(40)}`)).toMatchObject({
    status: 0,
    stdout: `${sha3(data)}  data\n`.repeat(40),
  });
});
