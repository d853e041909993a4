import { isSpongeError } from '../../../src/index';

export type Code = 'INPUT' | 'OPTION' | 'PHASE' | 'UNSUPPORTED' | 'RANGE' | 'FORMAT' | 'AUTH';

/** Lets a test pass what the types forbid. */
export const untyped = (value: unknown): any => value;

/** Matches this library's error of that kind. */
export const code = (name: string) => expect.objectContaining({ code: `ERR_SPONGE_${name}` });

export function thrownBy(call: () => unknown): any {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error(`nothing was thrown by ${call}`);
}

/**
 * Checks that `call` throws the contract's error: its code, its class, and a whole sentence that starts with
 * `start` (the function and the argument), says what was expected and what came, and holds each of `parts`.
 * In a part, `$` stands for the end of the message.
 */
export function refuses(call: () => unknown, code: Code, start: string, ...parts: string[]) {
  const error = thrownBy(call);
  const { message } = error;
  expect({ code: error.code, name: error.name, known: isSpongeError(error), message }).toEqual({
    code: `ERR_SPONGE_${code}`,
    name: ['RANGE', 'FORMAT', 'AUTH'].includes(code) ? 'RangeError' : 'TypeError',
    known: true,
    message: expect.stringMatching(/^[\w.]+: (\S+ )+\S*(?<!must be| ), got( \S+)+$/),
  });
  expect(message.slice(0, start.length + 1)).toBe(`${start} `);
  for (const part of parts) expect(`${message}$`).toContain(part);
  return error;
}

/** A buffer, a typed array and a `DataView` whose bytes have been transferred away. */
export function detached() {
  const buffer = new ArrayBuffer(8);
  const views = [new Uint8Array(buffer), new Uint32Array(buffer), new DataView(buffer)];
  structuredClone(buffer, { transfer: [buffer] });
  return [buffer, ...views];
}

/** Just the `Uint8Array` of those. */
export const detachedBytes = () => detached()[1] as Uint8Array<ArrayBuffer>;

/** Views that lie past the end of a buffer that has shrunk. */
export function shrunk() {
  const buffer = new (untyped(ArrayBuffer))(8, { maxByteLength: 8 });
  const views = [new Uint8Array(buffer, 0, 8), new Uint8Array(buffer, 4), new DataView(buffer, 2, 4)];
  buffer.resize(3);
  return views;
}
