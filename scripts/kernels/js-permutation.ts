// The rounds, in JavaScript, unrolled over 32-bit words. Fifty locals would spill, so each round reads the state
// from one array and writes it to another, a row at a time, and gathers the next round's parities as it goes.
import { COMPLEMENTED, complementedRow, FIVE, rowInputs } from './round-plan';

/**
 * The source of `makeRounds(constants)`, for lanes of `words` 32-bit words each. With two, lanes are
 * bit-interleaved (even bits, then odd bits), so that a 64-bit rotation is two 32-bit ones.
 */
export function jsPermutation(words: 1 | 2): string {
  const parts = words === 1 ? [0] : [0, 1];
  const each = (items: readonly number[], line: (item: number, part: number) => string): string =>
    items.flatMap((item) => parts.map((part) => line(item, part))).join('\n');
  const word = (array: string, lane: number, part: number): string => `${array}[${words * lane + part}]`;
  const parity = (x: number, part: number): string => `c${words * (x % 5) + part}`;
  const effect = (x: number, part: number): string => `d${words * (x % 5) + part}`;

  // Bit i of a lane is bit ⌊i / words⌋ of part i % words. So a rotation takes each part from one other part.
  const sourcePart = (by: number, part: number): number => (part + by) % words;
  const rotated = (name: string, by: number, part: number): string => {
    const shift = ((by + sourcePart(by, part) - part) / words) % 32;
    return shift === 0 ? name : `(${name} << ${shift} | ${name} >>> ${32 - shift})`;
  };

  const theta = each(FIVE, (x, part) => {
    const right = rotated(parity(x + 1, sourcePart(1, part)), 1, part);
    return `const ${effect(x, part)} = ${parity(x + 4, part)} ^ ${right};`;
  });

  const row = (y: number, part: number): string => {
    const rhoPi = rowInputs(y).map(({ lane, rotation }, x) => {
      const source = sourcePart(rotation, part);
      const load = `b${x} = ${word('from', lane, source)} ^ ${effect(lane, source)};`;
      const turned = rotated(`b${x}`, rotation, part);
      return turned === `b${x}` ? load : `${load} b${x} = ${turned};`;
    });
    const chi = complementedRow(y).map(({ base, left, right, operator }, x) => {
      const [a, b, c] = [base, left, right].map(({ x, inverted }) => `${inverted ? '~' : ''}b${x}`);
      const iota = x + y === 0 ? ' ^ constants[at++]' : '';
      const value = `${a} ^ (${b} ${operator === 'and' ? '&' : '|'} ${c})${iota}`;
      return `${parity(x, part)} ${y === 0 ? '=' : '^='} ${word('to', x + 5 * y, part)} = ${value};`;
    });
    return [...rhoPi, ...chi].join('\n');
  };

  // Both rounds of a turn have the same text, so that the second compresses to almost nothing. Were `from` and `to`
  // constants, a minifier would put the arrays' own names back.
  const round = (from: string, to: string): string =>
    `{ from = ${from}; to = ${to};
      // θ
      ${theta}
      // ρ, π and χ, a row at a time, with ι in the first lane. The parities for the next θ are gathered on the way.
      ${parts.flatMap((part) => FIVE.map((y) => row(y, part))).join('\n')} }`;
  const complement = each(COMPLEMENTED, (lane, part) => `${word('state', lane, part)} ^= -1;`);
  const column = (x: number, part: number): string =>
    FIVE.map((y) => word('state', x + 5 * y, part)).join(' ^ ');

  return `import type { Rounds } from '../js/kernel';

/** A state and its rounds. Its arrays are constants of a closure, so that engines drop their bounds checks. */
export function makeRounds(constants: Int32Array): Rounds {
  const state = new Int32Array(${25 * words});
  const spare = new Int32Array(${25 * words});
  function permute(rounds: number): void {
    // Read from the closure inside the loop, these would cost a tenth of the speed.
    const first = state; const second = spare;
    let from: Int32Array, to: Int32Array;
    // The lane complementing transform: with six lanes inverted, χ needs fewer NOTs, and some of its ANDs become ORs.
    ${complement}
    // The parity of each column.
    ${each(FIVE, (x, part) => `let ${parity(x, part)} = ${column(x, part)};`)}
    let ${FIVE.map((x) => `b${x}: number`).join(', ')};
    for (let at = constants.length - ${words === 1 ? '' : `${words} * `}rounds; at < constants.length; ) {
      ${round('first', 'second')}
      if (at === constants.length) { state.set(spare); break; }
      ${round('second', 'first')}
    }
    ${complement}
  }
  function clear(): void {
    for (let i = 0; i < ${25 * words}; i++) state[i] = spare[i] = 0;
  }
  return { state, permute, clear };
}
`;
}
