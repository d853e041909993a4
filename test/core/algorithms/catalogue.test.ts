// An algorithm that the root exports must be everywhere else too.
import { catalogue } from '../../../src/core/algorithms/catalogue';
import * as lib from '../../../src/index';
import * as reference from '../../../src/reference';
import { ALGORITHMS, USUAL } from '../../support/core/algorithms';
import { untyped } from '../../support/core/refusals';

const exported = Object.entries(untyped(lib) as Record<string, any>).filter(([, value]) => value.sponge);

/** The `params.name` of each sponge that the exports make. HMAC has one for each hash of fixed length. */
const names = exported.flatMap(([, { params }]): string[] => {
  if (params === undefined) return [];
  return params.outputLength === undefined ? [params.name] : [params.name, `hmac-${params.name}`];
});

const namesIn = (rows: readonly { name: string }[]) => rows.map(({ name }) => name).sort();

test('HMAC is the one export whose names come from its argument', () => {
  expect(exported.filter(([, { params }]) => !params).map(([name]) => name)).toEqual(['hmac']);
});

test('the catalogue has each export once, and nothing else', () => {
  expect(namesIn(catalogue())).toEqual([...names].sort());
});

test('the property tests have each export once', () => {
  expect(namesIn(ALGORITHMS)).toEqual([...names].sort());
});

test('the reference model has each export', () => {
  expect(exported.map(([name]) => name).filter((name) => !(name in reference))).toEqual([]);
});

test.each(catalogue())('the entry of $name passes on all that it takes', ({ name, start, isTuple }) => {
  const { sponge, inputUnit } = ALGORITHMS.find((algorithm) => algorithm.name === name)!;
  expect(start(USUAL, USUAL.length)).toStrictEqual(sponge(USUAL));
  expect(isTuple ?? false).toBe(inputUnit === 'items');
});
