// An app for create-react-app. Each line that it prints is SHA3-256 of "abc".
/* eslint-disable -- create-react-app lints this file too, and fails on the name of a rule that it lacks. */
import { sha3_256, toHex } from 'keccak-sponge';

const required = require('keccak-sponge');
const jsSHA = require('keccak-sponge/jssha');
const { SHA3 } = require('keccak-sponge/sha3');

console.log(toHex(sha3_256('abc')));
console.log(required.toHex(required.sha3_256('abc')));
console.log(new jsSHA('SHA3-256', 'TEXT').update('abc').getHash('HEX'));
console.log(new SHA3(256).update('abc').digest('hex'));
