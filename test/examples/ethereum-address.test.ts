import { quietly, runExample } from './run-example';

const example = quietly(() => import('../../examples/ethereum-address'));

test('it prints the well-known address of the private key 1', () => {
  expect(runExample('ethereum-address')).toEqual(['0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf']);
});

test.each([
  '0x52908400098527886E0F7030069857D2E4169EE7',
  '0xde709f2102306220921060314715629080e2fb77',
  '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed',
  '0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359',
  '0xdbF03B407c01E7cD3CBea99509d93f8DDDC8C6FB',
  '0xD1220A0cf47c7B9Be7A2E6BA89F429762e7b9aDb',
])("it writes EIP-55's %s", async (address) => {
  const { checksummed } = await example;
  expect(checksummed(Buffer.from(address.slice(2), 'hex'))).toBe(address);
});

test('a key that still has its 0x04 prefix is refused', async () => {
  const { addressOf } = await example;
  expect(() => addressOf(new Uint8Array(65))).toThrow('64 bytes');
});
