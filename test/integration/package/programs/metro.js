// An app for Metro, on the subpaths that need the `imports` map. Each line that it prints is SHA3-256 of "abc".
/* global console, require */
/* eslint-disable @typescript-eslint/no-require-imports -- The CommonJS files have a map of their own. */
import * as root from 'keccak-sponge';
import * as fp from 'keccak-sponge/fp';
import * as threads from 'keccak-sponge/threads';

function printDigests({ digest, sha3_256, toHex }, { absorb, fromHex }, { absorbParallel }) {
  const print = (s) => console.log(toHex(digest(s)));
  print(absorb(fromHex('616263').right)(sha3_256.sponge()));
  absorbParallel(sha3_256.sponge(), ['abc']).then(print);
}

printDigests(root, fp, threads);
printDigests(require('keccak-sponge'), require('keccak-sponge/fp'), require('keccak-sponge/threads'));
