// What `#next-turn` is in a browser, which delays nested timers by 4 ms, and far longer in a hidden tab.
import { nextTurn as afterTimer } from './turn-timer';

/** Resolves after timers and I/O have had their turn. */
export function nextTurn(): Promise<void> {
  // jsdom and React Native count as browsers, and have no channels.
  if (typeof MessageChannel !== 'function') return afterTimer();
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
