// Moves the border between two fields, to see whether the glue of one pair of lengths fits into the fields of another.
// That finds delimiters, and lengths whose own end is unmarked.
import type { Fields } from './near-misses';
import { GLUE, type Prober, type Template } from './prober';
import { Shelf } from './templates';

/** Two fields that follow each other in a template. */
export interface Border {
  readonly carrier: number;
  readonly left: number;
  readonly right: number;
  readonly glue: Uint8Array;
}

// Past the first number that has two digits in hex.
const SHORT_LENGTHS = Array.from({ length: 18 }, (_, length) => length);

/** The borders in each template of a layout. */
export function bordersOf(layout: readonly Template[]): Border[] {
  return layout.flatMap(({ owners, bytes }, carrier) => {
    const borders = new Map<string, Border>();
    let last = -1;
    owners.forEach((right, at) => {
      if (right === GLUE) return;
      const left = owners[last] ?? right;
      if (left !== right)
        borders.set(`${left} ${right}`, { carrier, left, right, glue: bytes.slice(last + 1, at) });
      last = at;
    });
    return [...borders.values()];
  });
}

/** Pairs of lengths, the shortest first. `span` is the length of a field that can hold the glue. */
function lengthsAround(span: number, usual: number): number[][] {
  // A field of 10 bytes that starts with zeros reads as one of 100 or 1,000, which holds the glue and most of the next.
  const round = 10 ** String(span + 12).length;
  const nearRound = Array.from({ length: 15 }, (_, i) => round - 12 + i);
  const long = [span, span + 1, span + usual, ...nearRound, round + 10];
  const pairs = [
    ...SHORT_LENGTHS.flatMap((x) => SHORT_LENGTHS.map((y) => [x, y])),
    ...long.flatMap((x) =>
      [0, 1, 10, usual].flatMap((y) => [
        [x, y],
        [y, x],
      ]),
    ),
  ];
  return [...new Map(pairs.map((pair) => [pair.join(), pair])).values()].sort(
    ([a, b], [c, d]) => a + b - c - d,
  );
}

/** Lists of fields that may collide in pairs. The function takes fields of the lengths `usual`. */
export function* acrossGlue(prober: Prober, usual: readonly number[]): Generator<Fields> {
  const layout = prober.layoutOf(usual);
  for (const { carrier, left, right, glue } of bordersOf(layout)) {
    const shelf = new Shelf();
    const span = Math.ceil(glue.length / (layout[carrier].widths.get(left) as number));
    for (const [x, y] of lengthsAround(span, usual[left])) {
      const lengths = usual.map((length, i) => (i === left ? x : i === right ? y : length));
      const template: Template | undefined = prober.layoutOf(lengths)[carrier];
      if (template === undefined) continue;
      for (const pair of shelf.matches(template)) yield* pair;
      shelf.add(template);
    }
  }
}
