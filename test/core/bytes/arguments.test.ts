// The rules that hold for every function, tried on every argument of each.
import { inspect } from 'node:util';
import * as lib from '../../../src/index';
import * as strobe from '../../../src/strobe/index';
import * as merlin from '../../../src/strobe/merlin';
import { type Code, detached, refuses, shrunk } from '../../support/core/refusals';
import { bytesOf, hex, unhex } from '../../support/core/samples';
import { functionNamed, type Parameter, type Role, SECRET, SIGNATURES } from './signatures';

const ABC = unhex('3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532');
const secretBytes = bytesOf(SECRET);
const forged = { [Symbol.toStringTag]: 'ArrayBuffer', byteLength: 8 };
const NO_BYTES = [
  7,
  true,
  [...secretBytes],
  { length: 0 },
  Object(SECRET),
  forged,
  ...detached(),
  ...shrunk(),
];

/** Values of the wrong type for each role, beside `null` and `undefined`. */
const WRONG: Record<Role, unknown[]> = {
  input: [...NO_BYTES, `${SECRET}\ud800`, `\udc00${SECRET}`],
  bytes: [...NO_BYTES, SECRET],
  text: [7, secretBytes, Object(SECRET)],
  value: [
    SECRET,
    secretBytes,
    { phase: 'absorbing', params: { name: 'shake128' }, position: 0 },
    lib.shake128,
  ],
  array: [SECRET, secretBytes, new Set(), { length: 0 }],
  number: ['8', true, [8], { length: 8 }],
  bigint: [8, '8', true, [8n], Object(8n)],
  options: [SECRET, 8, secretBytes, [], new Map(), new Date(), Object.create({ customization: 'x' })],
  other: [SECRET, 7, secretBytes, secretBytes.buffer, Object(SECRET), {}, () => secretBytes],
};

const WRONG_OPTIONS: Record<string, [Code, unknown][]> = {
  customization: [
    ['INPUT', 7],
    ['INPUT', `${SECRET}\ud800`],
  ],
  functionName: [['INPUT', 7]],
  blockSize: [
    ['INPUT', undefined],
    ['RANGE', 0],
    ['RANGE', 1.5],
    ['RANGE', 2 ** 53],
  ],
  domain: [
    ['INPUT', '1'],
    ['RANGE', 0],
    ['RANGE', 0x80],
  ],
  suffix: [
    ['INPUT', '1'],
    ['RANGE', 0],
    ['RANGE', 0x80],
  ],
  rate: [
    ['INPUT', undefined],
    ['INPUT', '32'],
    ['RANGE', 0],
    ['RANGE', 25],
  ],
  rounds: [
    ['RANGE', -1],
    ['RANGE', 256],
  ],
  width: [
    ['INPUT', '200'],
    ['RANGE', 100],
    ['RANGE', 201],
  ],
  state: [['INPUT', SECRET]],
  permute: [['INPUT', undefined]],
  padding: [['INPUT', 1]],
  salt: [['INPUT', 7]],
  dst: [
    ['INPUT', undefined],
    ['INPUT', 7],
    ['RANGE', ''],
    ['RANGE', new Uint8Array(0)],
  ],
  securityBits: [
    ['INPUT', '128'],
    ['RANGE', 127],
    ['RANGE', 129],
  ],
  strength: [
    ['INPUT', '128'],
    ['RANGE', 192],
  ],
  meta: [['INPUT', 1]],
  more: [['INPUT', 'false']],
  witnesses: [
    ['INPUT', undefined],
    ['INPUT', new Map()],
  ],
  entropy: [
    ['INPUT', undefined],
    ['INPUT', SECRET.repeat(4)],
    ['RANGE', new Uint8Array(31)],
    ['RANGE', new Uint8Array(33)],
  ],
};

test('the table has every function', () => {
  const others = Object.entries({ strobe, merlin }).flatMap(([prefix, subpath]) =>
    Object.keys(subpath).map((name) => `${prefix}.${name}`),
  );
  const untabled = [...Object.keys(lib), ...others].filter((name) => !(name in SIGNATURES));
  expect(untabled.sort()).toEqual([
    'concat',
    'encode_string',
    'isSpongeError',
    'left_encode',
    'right_encode',
    'zeroState',
  ]);
});

test.each(Object.entries(SIGNATURES))(
  '%s refuses each bad argument, and then works as before',
  (name, parameters) => {
    const run = functionNamed(name);
    const caller = name.replace(/^(strobe|merlin)\./, '');
    const valid = parameters.map((parameter) => parameter.valid());
    const replaced = (index: number, value: unknown) =>
      valid.map((given, i) => (i === index ? value : given));
    const outcome = (args: unknown[]) => inspect(run(...args), { depth: 4 });
    const expected = outcome(parameters.map((parameter) => parameter.valid()));

    function isRefused(args: unknown[], code: Code, argument: string, ...parts: string[]) {
      const shown = inspect(refuses(() => run(...args), code, `${caller}: ${argument}`, ...parts).message);
      expect(
        [SECRET, hex(secretBytes), secretBytes.join()].filter((secret) => shown.includes(secret)),
      ).toEqual([]);
    }

    function checkOptions(index: number, { details: keys = [] }: Parameter) {
      const withOption = (key: string, value: unknown) =>
        replaced(index, { ...(valid[index] as object), [key]: value });
      isRefused(
        withOption('personalization', SECRET),
        'OPTION',
        'options',
        '"personalization"',
        ...(keys as string[]),
      );
      for (const key of keys as string[]) {
        for (const [code, value] of [['INPUT', null] as const, ...WRONG_OPTIONS[key]])
          isRefused(withOption(key, value), code, key);
      }
    }

    parameters.forEach((parameter, index) => {
      const { role, optional, details = [] } = parameter;
      const missing = optional || role === 'options' ? [] : [undefined];
      for (const value of [...WRONG[role], null, ...missing])
        isRefused(replaced(index, value), 'INPUT', parameter.name);
      if (role === 'options') checkOptions(index, parameter);
      if (role === 'bigint')
        for (const value of details) isRefused(replaced(index, value), 'RANGE', parameter.name);
      if (role === 'number') {
        const isMessage = parameter.name === 'value';
        for (const value of [...details, 1.5, NaN, Infinity])
          isRefused(replaced(index, value), 'RANGE', parameter.name, `got ${isMessage ? 'another' : value}$`);
      }
    });

    const takes = `takes ${valid.length} argument${valid.length === 1 ? '' : 's'},`;
    isRefused([...valid, { customization: SECRET }], 'OPTION', takes);
    isRefused([...valid, undefined, Object.create(null)], 'OPTION', takes);
    for (const data of [SECRET, secretBytes, secretBytes.buffer])
      isRefused([...valid, data], 'OPTION', takes);
    // What `map` and `reduce` add is harmless, unless a function could take it for its last number.
    const endsInNumber = ['number', 'bigint'].includes(parameters.at(-1)?.role ?? '') && valid.length > 1;
    if (endsInNumber) isRefused([...valid, 0], 'OPTION', takes, `got ${valid.length + 1}$`);
    expect(outcome(endsInNumber ? valid : [...valid, 0, []])).toBe(expected);
    expect(lib.sha3_256('abc')).toEqual(ABC);
  },
);
