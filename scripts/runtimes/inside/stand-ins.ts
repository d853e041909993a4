import { fromHex } from 'keccak-sponge';
import { id, keccak256 } from 'keccak-sponge/ethereum';
import * as jsSha3 from 'keccak-sponge/js-sha3';
import * as noble from 'keccak-sponge/noble/sha3';
import { expectBytes } from './expect';
import { ABC } from './known-answers';

/** The stand-ins that need no Node API. Text that is not well-formed takes another way on some hosts. */
export function checkStandIns(): void {
  expectBytes('/noble/sha3', noble.sha3_256.create().update('a').clone().update('bc').digest(), ABC);
  expectBytes('/js-sha3', fromHex(jsSha3.sha3_256.update('a').update([98, 99]).hex()), ABC);
  expectBytes('/ethereum', fromHex(keccak256('0x616263')), id('abc').slice(2));
  expectBytes('a lone surrogate', noble.keccak_256('\ud800'), keccak256('0xefbfbd').slice(2));
}
