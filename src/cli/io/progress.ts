// The progress bar. It installs no signal handler, so Ctrl-C ends the process at once, whatever it is blocked on.
import type { SingleBar } from 'cli-progress';
import { isTerminal } from './descriptors';

/** An amount of work. */
export interface Amount {
  readonly files: number;
  readonly bytes: number;
}

/** Shows how much is done. With no `total`, or one whose bytes are `NaN`, there is no bar and no time left. */
export type ShowProgress = (done: Amount, total?: Amount) => Promise<void>;

// Opening and closing a file takes about as long as hashing this many bytes.
const COST_OF_A_FILE = 8 << 10;

let bar: SingleBar | undefined;

/** Returns the function that shows one run's progress once it has lasted a second, if there is a terminal for it. */
export function trackProgress(): ShowProgress | undefined {
  if (!isTerminal(2)) return undefined;
  let start: number | undefined;
  return async (done, total) => {
    const seconds = (performance.now() - (start ??= performance.now())) / 1000;
    if (seconds < 1) return;
    const share = total ? costOf(done) / costOf(total) : NaN;
    const files = total?.files === 1 ? '' : `${done.files}${total ? `/${total.files}` : ''} files  `;
    const figures = `${files}${sizeText(done.bytes)}  ${sizeText(done.bytes / seconds)}/s`;
    const secondsLeft = share > 0 && share <= 1 ? Math.ceil(seconds / share - seconds) : undefined;
    bar ??= await createBar();
    if (bar.isActive) bar.update(share, { figures, secondsLeft });
    else bar.start(1, share, { figures, secondsLeft });
  };
}

/** Whether the terminal shows the bar now. */
export function isProgressShown(): boolean {
  return bar?.isActive === true;
}

/** Erases the bar, until progress is next shown. */
export function hideProgress(): void {
  bar?.stop();
}

async function createBar(): Promise<SingleBar> {
  const { Format, SingleBar } = await import('cli-progress');
  return new SingleBar({
    barsize: 20,
    clearOnComplete: true,
    // Otherwise it turns the terminal's wrapping off, and Ctrl-C would leave it so.
    linewrap: true,
    format: (options, { progress }, { figures, secondsLeft }) =>
      secondsLeft === undefined
        ? figures
        : `[${Format.BarFormat(progress, options)}] ${Math.floor(100 * progress)}%  ${figures}  ` +
          `${Format.TimeFormat(secondsLeft, options, 1)} left`,
  });
}

function costOf({ files, bytes }: Amount): number {
  return files * COST_OF_A_FILE + bytes;
}

function sizeText(bytes: number): string {
  const units = ['kB', 'MB', 'GB', 'TB'];
  const power = Math.max(1, Math.min(units.length, Math.floor(Math.log10(bytes) / 3)));
  return `${(bytes / 1000 ** power).toFixed(1)} ${units[power - 1]}`;
}
