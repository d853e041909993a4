// The other tests run on whichever accelerators there are, so this one says which, and fails if one is missing.
import { existsSync, readFileSync } from 'node:fs';
import { ACCELERATORS, ADDON } from '../../../support/backends';

const NEEDS = {
  avx512: ['avx512f', 'avx512vl', 'avx2', 'bmi1', 'bmi2'],
  avx2: ['avx2', 'bmi1', 'bmi2'],
  'arm-sha3': ['sha3'],
};

// Outside CI the addon need not have been built, and Node may be too old to load it.
const mustHaveThem =
  process.env.REQUIRE_REAL_TOOLS !== undefined || (existsSync(ADDON) && 'getBuiltinModule' in process);

// Jest hides the output of a console that a passing test writes to.
process.stderr.write(`Accelerators under test: ${ACCELERATORS.join(', ') || 'none'}\n`);

(mustHaveThem && existsSync('/proc/cpuinfo') ? test : test.skip)(
  'there is each accelerator that Linux lists the instructions for, with the best first',
  () => {
    const flags =
      /^(?:flags|Features)\s*:(.*)$/m.exec(readFileSync('/proc/cpuinfo', 'utf8'))?.[1].split(' ') ?? [];
    const expected = Object.entries(NEEDS).filter(([, needs]) => needs.every((flag) => flags.includes(flag)));
    if (!flags.includes('avx512_vbmi2')) expected.reverse();
    expect(ACCELERATORS).toEqual(expected.map(([name]) => name));
  },
);
