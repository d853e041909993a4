import { getCreate2Address, hashTypedData, keccak256, namehash, toFunctionSelector } from 'viem';
import { privateKeyToAccount } from 'viem/accounts';
import { ADDRESS, DOMAIN, hex, KEY, MAIL, MESSAGES, TEXT, TRANSACTION, TYPES } from './inputs.js';

export default async function () {
  const account = privateKeyToAccount(KEY);
  return [
    MESSAGES.flatMap((message) => [keccak256(message), hex(keccak256(hex(message), 'bytes'))]),
    toFunctionSelector('transfer(address,uint256)'),
    namehash('a.b.eth'),
    getCreate2Address({ from: ADDRESS, salt: KEY, bytecode: '0x1234' }),
    hashTypedData({ domain: DOMAIN, types: TYPES, primaryType: 'Mail', message: MAIL }),
    account.address,
    await account.signMessage({ message: TEXT }),
    await account.signTransaction({ ...TRANSACTION, gas: 30_000n }),
  ];
}
