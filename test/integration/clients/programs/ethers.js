import * as five from 'ethers-5';
import * as six from 'ethers';
import { ADDRESS, DOMAIN, hex, KEY, MAIL, MESSAGES, TEXT, TRANSACTION, TYPES } from './inputs.js';

async function use(utils, wallet, signTypedData) {
  return [
    MESSAGES.flatMap((message) => [utils.keccak256(message), utils.keccak256(hex(message))]),
    utils.id(TEXT),
    utils.namehash('a.b.eth'),
    utils.getCreate2Address(ADDRESS, KEY, KEY),
    wallet.address,
    await wallet.signMessage(TEXT),
    await wallet[signTypedData](DOMAIN, TYPES, MAIL),
    await wallet.signTransaction({ ...TRANSACTION, gasLimit: 30_000, type: 0 }),
  ];
}

export const ethers5 = () => use(five.utils, new five.Wallet(KEY), '_signTypedData');

export const ethers6 = () => use(six, new six.Wallet(KEY), 'signTypedData');
