import { wrongType } from '../core/bytes/errors';
import { refuseExtraOptions } from '../core/bytes/options';
import { type Observer, observer, setObserver } from '../core/sponge/observer';
import type { Bytes } from '../index';
import { Recorder, type RecordedHash } from './recorder';

/**
 * Runs `f`, and lists each hash of this library that gave output meanwhile: its `params.name`, the message
 * bytes that it took during `f`, and its output. The keys of KMAC, HMAC and STROBE, customization strings and
 * padding are no part of a message, but HopMAC's key and a KDF's secret are. Recording stops when `f` returns,
 * so it misses whatever follows an `await`.
 *
 * @example
 * const [{ input }] = absorbedBy(() => sha3_256(concat('user', ':', 'role')));
 * toHex(input); // '757365723a726f6c65'
 */
export function absorbedBy(f: () => unknown): { name: string; input: Bytes; output: Bytes }[] {
  refuseExtraOptions('absorbedBy', arguments, 1);
  if (typeof f !== 'function') throw wrongType('absorbedBy', 'f', 'a function', f);
  return recordHashes(f)[1].map(({ name, input, output }) => ({ name, input, output }));
}

/** What `f` returns, and all that it hashed. If calls are nested, the outer one records those hashes too. */
export function recordHashes<T>(f: () => T): readonly [T, RecordedHash[]] {
  const [outer, recorder] = [observer, new Recorder()];
  queueReset();
  setObserver(outer ? both(outer, recorder) : recorder);
  try {
    return [f(), recorder.hashes];
  } finally {
    setObserver(outer);
  }
}

let isResetQueued = false;

/**
 * Removes the observer in a microtask, when every call of `recordHashes` is over. That is needed because a
 * timeout can end a call without running its `finally`.
 */
function queueReset(): void {
  if (isResetQueued) return;
  void Promise.resolve().then(() => {
    isResetQueued = false;
    setObserver(undefined);
  });
  isResetQueued = true;
}

/** An observer that passes each event on to two others. */
function both(first: Observer, second: Observer): Observer {
  const tell =
    (event: keyof Observer) =>
    (...args: unknown[]): void =>
      [first, second].forEach((each) => Reflect.apply(each[event], each, args));
  return new Proxy(first, { get: (_, event: keyof Observer) => tell(event) });
}
