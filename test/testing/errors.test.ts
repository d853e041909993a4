import fc from 'fast-check';
import * as typed from '../../src/testing';
import { hash } from './support';

const kit = typed as any;

test.each<[string, string, () => unknown]>([
  ['OPTION', '"length"', () => kit.messages({ length: 3 })],
  ['RANGE', 'rate', () => kit.messages({ rate: 0 })],
  ['RANGE', 'maxLength', () => kit.chunked({ maxLength: 2 ** 30 })],
  ['RANGE', 'width', () => kit.keccakStates(64)],
  ['INPUT', 'g must be a function', () => kit.checkAgreement(hash)],
  ['INPUT', 'the result of f', () => kit.checkAgreement(() => 'abc', hash)],
  ['INPUT', 'the result of g', () => kit.checkAgreement(hash, () => 7)],
  ['INPUT', 'f must be a function', () => kit.absorbedBy()],
  ['OPTION', 'takes 1 argument', () => kit.absorbedBy(hash, {})],
  ['OPTION', '"runs"', () => kit.checkAgreement(hash, hash, { runs: 1 })],
  ['RANGE', 'numRuns', () => kit.checkAgreement(hash, hash, { numRuns: -1 })],
  ['RANGE', 'seed', () => kit.checkAgreement(hash, hash, { seed: NaN })],
  ['INPUT', 'got Promise', () => kit.checkUnambiguous(async () => hash())],
  ['INPUT', 'options', () => kit.checkUnambiguous(hash, 2)],
  ['RANGE', 'arity', () => kit.checkUnambiguous(hash, { arity: 0 })],
  ['INPUT', 'values', () => kit.checkInjective([1, 2], hash)],
  ['INPUT', 'values', () => kit.checkInjective(undefined, hash)],
  ['OPTION', '"arity"', () => kit.checkInjective(fc.string(), hash, { arity: 2 })],
  ['INPUT', 'functions', () => kit.checkSeparated([hash, hash])],
  ['INPUT', 'b must be a function', () => kit.checkSeparated({ a: hash, b: 1 })],
  ['RANGE', 'two or more', () => kit.checkSeparated({ a: hash })],
])('ERR_SPONGE_%s names %s', (kind, text, call) => {
  expect(call).toThrow(
    expect.objectContaining({ code: `ERR_SPONGE_${kind}`, message: expect.stringContaining(text) }),
  );
});
