// The bar installs no signal handler: Ctrl-C then ends the process at once, whatever it is blocked on.
import { isTerminal } from './descriptors';
import { isStatusLineShown, showStatusLine, stdout } from './output';

const DELAY_MS = 1000;
const REDRAW_MS = 100;
const WIDEST_BAR = 30;
// Keeps the line, and a ^C echoed after it, from wrapping.
const MARGIN = 3;

/** Takes the counts of bytes where there is no bar. Whoever has it need not count. */
export const UNWATCHED = (): void => {};

/** Returns the function to call with each count of bytes done. With no `total`, there is no bar and no time left. */
export function trackProgress(total: number | undefined): (bytes: number) => void {
  if (!isTerminal(2)) return UNWATCHED;
  const start = performance.now();
  let [done, nextDraw] = [0, start + DELAY_MS];
  return (bytes) => {
    done += bytes;
    const now = performance.now();
    // Results on the same terminal erase the bar, and it comes back under them at once.
    const wasErased = now > start + DELAY_MS && stdout.isTerminal && !isStatusLineShown();
    if (now < nextDraw && !wasErased) return;
    nextDraw = now + REDRAW_MS;
    showStatusLine(progressLine(done, total, (now - start) / 1000, process.stderr.columns || 80));
  };
}

/** Such as `[#####-----]  50%  1.5 GB  350.0 MB/s  0:04 left`, to fit in `columns`. */
export function progressLine(
  done: number,
  total: number | undefined,
  seconds: number,
  columns: number,
): string {
  const room = Math.max(columns - MARGIN, 0);
  const figures = `${amount(done)}  ${amount(done / seconds)}/s`;
  if (total === undefined || done === 0 || done > total) return figures.slice(0, room);
  const share = done / total;
  const percent = `${Math.floor(100 * share)}%`.padStart(4);
  const text = `${percent}  ${figures}  ${duration((seconds * (total - done)) / done)} left`;
  const width = Math.min(WIDEST_BAR, room - text.length - '[] '.length);
  if (width < 5) return text.slice(0, room);
  return `[${'#'.repeat(Math.floor(share * width)).padEnd(width, '-')}] ${text}`;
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
