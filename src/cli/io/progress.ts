// The bar installs no signal handler: Ctrl-C then ends the process at once, whatever it is blocked on.
import { isTerminal } from './descriptors';
import { isStatusLineShown, showStatusLine, stdout } from './output';

const DELAY_MS = 1000;
const REDRAW_MS = 100;
const WIDEST_BAR = 30;
// Keeps the line, and a ^C echoed after it, from wrapping.
const MARGIN = 3;

// To open and close a file takes about as long as to hash this many bytes.
const COST_OF_A_FILE = 8 << 10;

/** Some work. */
export interface Amount {
  readonly files: number;
  readonly bytes: number;
}

/** Work that can be watched. */
export interface Watched {
  done(): Amount;
  /** Absent while it is not known. It is not asked for again once it is. */
  total(): Amount | undefined;
}

/** Returns the function that draws the bar whenever that is due, or nothing if there is no terminal to show it. */
export function trackProgress(work: Watched): (() => void) | undefined {
  if (!isTerminal(2)) return undefined;
  let [start, nextDraw] = [NaN, Infinity];
  let total: Amount | undefined;
  return () => {
    const now = performance.now();
    if (Number.isNaN(start)) [start, nextDraw] = [now, now + DELAY_MS];
    // Results on the same terminal erase the bar, and it comes back under them at once.
    const wasErased = now > start + DELAY_MS && stdout.isTerminal && !isStatusLineShown();
    if (now < nextDraw && !wasErased) return;
    nextDraw = now + REDRAW_MS;
    total ??= work.total();
    showStatusLine(progressLine(work.done(), total, (now - start) / 1000, process.stderr.columns || 80));
  };
}

/**
 * Such as `[#####-----]  50%  40/90 files  1.5 GB  350.0 MB/s  0:04 left`, to fit in `columns`. With no total of bytes,
 * there is no bar and no time left.
 */
export function progressLine(
  done: Amount,
  total: Amount | undefined,
  seconds: number,
  columns: number,
): string {
  const room = Math.max(columns - MARGIN, 0);
  const files = total?.files === 1 ? '' : `${done.files}${total ? `/${total.files}` : ''} files  `;
  const figures = `${files}${amount(done.bytes)}  ${amount(done.bytes / seconds)}/s`;
  const share = total ? costOf(done) / costOf(total) : NaN;
  if (!(share > 0 && share <= 1)) return figures.slice(0, room);
  const percent = `${Math.floor(100 * share)}%`.padStart(4);
  const text = `${percent}  ${figures}  ${duration(seconds / share - seconds)} left`;
  const width = Math.min(WIDEST_BAR, room - text.length - '[] '.length);
  if (width < 5) return text.slice(0, room);
  return `[${'#'.repeat(Math.floor(share * width)).padEnd(width, '-')}] ${text}`;
}

function costOf({ files, bytes }: Amount): number {
  return files * COST_OF_A_FILE + bytes;
}

function amount(bytes: number): string {
  const units = ['kB', 'MB', 'GB', 'TB'];
  const power = Math.max(1, Math.min(units.length, Math.floor(Math.log10(bytes) / 3)));
  return `${(bytes / 1000 ** power).toFixed(1)} ${units[power - 1]}`;
}

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const parts = hours > 0 ? [hours, minutes, whole % 60] : [minutes, whole % 60];
  return parts.map((part, i) => String(part).padStart(i === 0 ? 1 : 2, '0')).join(':');
}
