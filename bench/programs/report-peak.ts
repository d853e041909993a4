// Preloaded, it prints the peak resident size in KiB as the process ends.
import { readFileSync } from 'node:fs';

process.on('exit', () => {
  // On Linux, `maxRSS` would count that of the parent too.
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
  console.log(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
});
