// The README's chart: for each comparison with another library, one bar on the accelerator and one on WebAssembly.
import type { Figures } from './row';

const LIBRARIES = /^(node:crypto|`crypto\.hash`|hash-wasm|noble)/;
const KERNELS = [
  { name: 'Native (Node, Bun)', colour: '#1f5fa8' },
  { name: 'WebAssembly (everywhere)', colour: '#e0922f' },
];
const [WIDTH, LEFT, RIGHT, TOP, BAR, GAP, HEAD] = [860, 410, 60, 56, 12, 7, 30];

/** The same work against the same peer, on each of the kernels. */
interface Pair {
  readonly label: string;
  readonly ratios: readonly number[];
}

function pairsOf(rows: readonly Figures[]): Pair[] {
  return rows.flatMap(({ work, peer, ratio }) => {
    const native = rows.find((row) => row.work === `${work}, native` && row.peer === peer);
    return native && LIBRARIES.test(peer)
      ? { label: `${work} ÷ ${peer}`, ratios: [native.ratio, ratio] }
      : [];
  });
}

const heightOf = (pairs: readonly Pair[]): number => HEAD + pairs.length * (2 * BAR + GAP);

/** Each panel has its own scale, since batches gain ten times what one message does. */
function panel(title: string, pairs: readonly Pair[], top: number): string {
  const scale = (WIDTH - LEFT - RIGHT) / Math.max(...pairs.flatMap(({ ratios }) => ratios));
  const even = LEFT + Math.round(scale);
  const groups = pairs.map(({ label, ratios }, index) => {
    const y = top + heightOf(pairs.slice(0, index));
    const bars = ratios.map((ratio, kernel) => {
      const [end, at] = [LEFT + Math.round(ratio * scale), y + kernel * BAR];
      return (
        box(LEFT, at, end - LEFT, kernel) +
        text(Math.max(end, even) + 6, at + 10, ratio.toFixed(2), ' font-size="11"')
      );
    });
    return text(LEFT - 10, y + BAR + 4, label, ' text-anchor="end"') + bars.join('');
  });
  const line = `<path d="M${even} ${top + HEAD - 4}V${top + heightOf(pairs) - 3}" stroke="#222" stroke-dasharray="3 3"/>`;
  return [text(16, top + 18, title, ' font-weight="bold"'), ...groups, line].join('\n');
}

/** An SVG with a panel for each table that has rows on both kernels. */
export function chartOf(
  tables: readonly { title: string; rows: readonly Figures[] }[],
  caption: string,
): string {
  let y = TOP;
  const panels = tables.flatMap(({ title, rows }) => {
    const [pairs, top] = [pairsOf(rows), y];
    if (pairs.length === 0) return [];
    y += heightOf(pairs);
    return panel(title, pairs, top);
  });
  const legend = KERNELS.map(
    ({ name }, kernel) => box(16 + 180 * kernel, 36, 20, kernel) + text(42 + 180 * kernel, 46, name),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 32}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
${text(16, 24, 'How many times as fast keccak-sponge is (dashed line: the same speed)', ' font-weight="bold"')}
${[...legend, ...panels].join('\n')}
${text(16, y + 20, caption, ' font-size="11" fill="#555"')}
</svg>
`;
}

function box(x: number, y: number, width: number, kernel: number): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${BAR - 1}" fill="${KERNELS[kernel].colour}"/>`;
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}"${attributes}>${content.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
}
