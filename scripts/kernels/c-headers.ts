// The figures that the C in native/ shares with the TypeScript.
import * as K from '../../src/core/backend/kernel';
import { MAX_ROUNDS, roundConstantHalves } from '../../src/core/keccak/constants';

const PER_LINE = 5;

function constantOf(round: number): string {
  const [low, high] = roundConstantHalves(round).map((half) => (half >>> 0).toString(16).padStart(8, '0'));
  return `0x${high}${low},`;
}

/** The constants of ι, as the elements of an array that ends with round 23. */
export function cRoundConstants(): string {
  const constants = Array.from({ length: MAX_ROUNDS }, (_, i) => constantOf(24 - MAX_ROUNDS + i));
  const lines = Array.from({ length: MAX_ROUNDS / PER_LINE }, (_, i) =>
    constants.slice(i * PER_LINE, (i + 1) * PER_LINE).join(' '),
  );
  return `${lines.join('\n')}\n`;
}

/** The layout of the job table. */
export function cLayout(): string {
  const { JOBS, JOB_SIZE, MAX_JOBS, NO_PADDING } = K;
  const fields = [
    'STATE',
    'SAVE',
    'RATE',
    'OFFSET',
    'INPUT',
    'INPUT_LENGTH',
    'SUFFIX',
    'OUTPUT',
    'OUTPUT_LENGTH',
  ] as const;
  const members = [
    ...Object.entries({ JOBS, JOB_SIZE, MAX_JOBS, NO_PADDING }),
    ...fields.map((name) => [`FIELD_${name}`, K[name]]),
  ];
  return `enum {\n${members.map(([name, value]) => `  ${name} = ${value},\n`).join('')}};\n`;
}
