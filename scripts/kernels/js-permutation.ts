// The rounds, in JavaScript, unrolled over 32-bit words in local variables.
import { COMPLEMENTED, complementedRow, FIVE, LANES, rowInputs } from './round-plan';

/**
 * The source of `permute(state, constants, at)`, for lanes of `words` 32-bit words each. With two, lanes are
 * bit-interleaved (even bits, then odd bits), so that a 64-bit rotation is two 32-bit ones.
 */
export function jsPermutation(words: 1 | 2): string {
  const parts = words === 1 ? [0] : [0, 1];
  const each = (items: readonly number[], line: (item: number, part: number) => string): string =>
    items.flatMap((item) => parts.map((part) => line(item, part))).join('\n');
  const lane = (index: number, part: number): string => `a${words * index + part}`;
  const word = (index: number, part: number): string => `state[${words * index + part}]`;
  const flip = (index: number): string => (COMPLEMENTED.includes(index) ? '~' : '');

  // Bit i of a lane is bit ⌊i / words⌋ of part i % words.
  const rotated = (name: (part: number) => string, by: number, part: number): string => {
    const from = (((part - by) % words) + words) % words;
    const shift = ((by + from - part) / words) % 32;
    return shift === 0 ? name(from) : `(${name(from)} << ${shift} | ${name(from)} >>> ${32 - shift})`;
  };

  const chi = (index: number, part: number): string => {
    const y = Math.floor(index / 5);
    const { base, left, right, operator } = complementedRow(y)[index % 5];
    const [a, b, c] = [base, left, right].map(
      ({ x, inverted }) => `${inverted ? '~' : ''}b${words * (x + 5 * y) + part}`,
    );
    return `${a} ^ (${b} ${operator === 'and' ? '&' : '|'} ${c})${index === 0 ? ' ^ constants[at++]' : ''}`;
  };
  const rhoPi = (index: number, part: number): string => {
    const { lane: source, rotation } = rowInputs(Math.floor(index / 5))[index % 5];
    return `const b${words * index + part} = ${rotated((from) => lane(source, from), rotation, part)};`;
  };
  const parity = (x: number, part: number): string => `c${words * (x % 5) + part}`;

  return `/** Runs one round for each ${words === 1 ? 'constant' : 'pair of constants'} from index \`at\` to the end. */
export function permute(state: Int32Array, constants: Int32Array, at: number): void {
${each(LANES, (index, part) => `let ${lane(index, part)} = ${flip(index)}${word(index, part)};`)}
while (at < constants.length) {
${each(FIVE, (x, part) => `const ${parity(x, part)} = ${FIVE.map((y) => lane(x + 5 * y, part)).join(' ^ ')};`)}
${each(FIVE, (x, part) => `const d${words * x + part} = ${parity(x + 4, part)} ^ ${rotated((from) => parity(x + 1, from), 1, part)};`)}
${each(LANES, (index, part) => `${lane(index, part)} ^= d${words * (index % 5) + part};`)}
${each(LANES, rhoPi)}
${each(LANES, (index, part) => `${lane(index, part)} = ${chi(index, part)};`)}
}
${each(LANES, (index, part) => `${word(index, part)} = ${flip(index)}${lane(index, part)};`)}
}
`;
}
