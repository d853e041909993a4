import { readdirSync, readFileSync } from 'node:fs';
import {
  absorb,
  absorbItem,
  type Duplex,
  duplexing,
  exportState,
  importState,
  pad,
  type Sponge,
  squeeze,
} from '../../../../src/index';
import { equalOnEveryBackend } from '../../../support/core/laws';
import { hex } from '../../../support/core/samples';
import { CASES, MORE } from './cases';

const FOLDER = 'test/core/sponge/saved/fixtures/v1';

function continued(s: Sponge | Duplex) {
  if (s.phase === 'duplexing') return duplexing(s, MORE, 16)[1];
  if (s.phase === 'squeezing') return squeeze(s, 16)[1];
  return squeeze(pad((s.params.name.startsWith('tuplehash') ? absorbItem : absorb)(s, MORE)), 16)[1];
}

test('every fixture has a case', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(CASES.map(({ file }) => `${file}.bin`).sort());
});

describe.each(CASES)('$file', ({ file, phase, value, described, expected }) => {
  const fixture = () => readFileSync(`${FOLDER}/${file}.bin`);

  test("opens, and goes on to an oracle's value", () => {
    equalOnEveryBackend(() => continued(importState(fixture(), phase)), expected());
  });

  test('is what docs/saved-state.md describes, and what exportState writes', () => {
    expect(hex(described())).toBe(hex(fixture()));
    equalOnEveryBackend(() => hex(exportState(value())), hex(fixture()));
  });
});
