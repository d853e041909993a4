import { untyped } from './refusals';

export const WAYS_TO_VANISH = [
  'is detached',
  'shrinks to nothing',
  'shrinks by a byte',
  'goes out of bounds',
] as const;

/** Bytes, and the function that takes them away. */
export function fragile(way: (typeof WAYS_TO_VANISH)[number], size = 64) {
  const buffer = new (untyped(ArrayBuffer))(size, { maxByteLength: size });
  const data = (way === 'goes out of bounds' ? new Uint8Array(buffer, 0, size) : new Uint8Array(buffer)).fill(
    7,
  );
  const vanish = () => {
    if (data.length < size) return;
    if (way === 'is detached') structuredClone(buffer, { transfer: [buffer] });
    else buffer.resize(way === 'shrinks to nothing' ? 0 : size - 1);
  };
  return { data, vanish };
}

/** `items`, and then a getter that runs `effect` and gives `last`. */
export const arrayWithGetter = (items: unknown[], effect: () => void, last: unknown): any[] =>
  Object.defineProperty([...items], items.length, { get: () => (effect(), last), enumerable: true });
