import { wrongType } from '../core/bytes/errors';
import { refuseExtraOptions } from '../core/bytes/options';
import { type Observer, observer, setObserver } from '../core/sponge/observer';
import type { Bytes } from '../index';
import { Recorder, type Seen } from './recorder';

/**
 * Runs `f`, and lists each hash of this library that gave output meanwhile: its `params.name`, the message bytes that it
 * took during `f`, and its output. The keys of KMAC, HMAC and STROBE, customization strings and padding are no part
 * of a message, but HopMAC's key and a KDF's secret are. Nothing is recorded
 * once `f` has returned, so not what follows an `await` in it.
 *
 * @example
 * const [{ input }] = absorbedBy(() => sha3_256(concat('user', ':', 'role')));
 * toHex(input); // '757365723a726f6c65'
 */
export function absorbedBy(f: () => unknown): { name: string; input: Bytes; output: Bytes }[] {
  refuseExtraOptions('absorbedBy', arguments, 1);
  if (typeof f !== 'function') throw wrongType('absorbedBy', 'f', 'a function', f);
  return watch(f)[1].map(({ name, input, output }) => ({ name, input, output }));
}

/** What `f` returns, and all that it hashed. A call further out sees that too. */
export function watch<T>(f: () => T): readonly [T, Seen[]] {
  const [outer, recorder] = [observer, new Recorder()];
  stopSoon();
  setObserver(outer ? both(outer, recorder) : recorder);
  try {
    return [f(), recorder.seen];
  } finally {
    setObserver(outer);
  }
}

let isStopping = false;

/** A timeout skips `finally`. But by the time that a promise's callback runs, every call of `watch` is over. */
function stopSoon(): void {
  if (isStopping) return;
  void Promise.resolve().then(() => {
    isStopping = false;
    setObserver(undefined);
  });
  isStopping = true;
}

function both(first: Observer, second: Observer): Observer {
  const tell =
    (event: keyof Observer) =>
    (...args: unknown[]): void =>
      [first, second].forEach((each) => Reflect.apply(each[event], each, args));
  return new Proxy(first, { get: (_, event: keyof Observer) => tell(event) });
}
