// The README's chart: one bar for each comparison with another library.
import type { Row } from './case';

const COLOURS: Record<string, string> = {
  'node:crypto': '#2f7d4f',
  '`crypto.hash`': '#2f7d4f',
  'hash-wasm': '#5b4fc4',
  noble: '#c2621a',
  "noble's `keccakP`": '#c2621a',
};
const [WIDTH, LEFT, RIGHT, TOP, BAR, GAP] = [860, 330, 150, 48, 18, 10];

/** An SVG of the rows whose peer is another library. */
export function chartOf(rows: readonly Row[], caption: string): string {
  const shown = rows.filter(({ peer }) => peer in COLOURS);
  const scale = (WIDTH - LEFT - RIGHT) / Math.max(...shown.map(({ ratio }) => ratio));
  let y = TOP - GAP;
  const bars = shown.map(({ work, peer, ratio }, index) => {
    const startsGroup = work !== shown[index - 1]?.work;
    const top = (y += startsGroup ? GAP : 0);
    y += BAR;
    const length = Math.round(ratio * scale);
    return [
      startsGroup ? text(LEFT - 10, top + 13, work, ' text-anchor="end"') : '',
      `<rect x="${LEFT}" y="${top + 1}" width="${length}" height="${BAR - 2}" fill="${COLOURS[peer]}"/>`,
      text(LEFT + Math.max(length, Math.round(scale)) + 6, top + 13, `${ratio.toFixed(2)} × ${peer}`),
    ].join('');
  });
  const even = LEFT + Math.round(scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 40}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
${text(16, 24, 'How many times as fast keccak-sponge is (dashed line: the same speed)', ' font-weight="bold"')}
${bars.join('\n')}
<path d="M${even} ${TOP - 6}V${y + 6}" stroke="#222" stroke-dasharray="3 3"/>
${text(16, y + 28, caption, ' font-size="11" fill="#555"')}
</svg>
`;
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}"${attributes}>${content.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
}
