// Which CBOR item each JavaScript value is. A value that would lose a part of itself could collide, and is refused.
import { spongeError } from '../core/bytes/errors';
import { checkBytes, isWellFormed } from '../core/bytes/input';
import { zeroingAfter } from '../core/bytes/secrets';
import { CborWriter, MAJOR, SIMPLE, TAG } from './cbor';
import { kindOf, lostPartOf } from './value';

/** A property, an index, or a position in a `Map` or a `Set`, whose keys no error shows. */
type PathStep = string | number | readonly [part: 'keys' | 'values', index: number];

const MAX_DEPTH = 500;

// Up to this many keys, an insertion sort is faster than sorting their encodings.
const FEW_KEYS = 64;

/** Writes values. It runs their getters, so no other call may share it. After an error, it cannot be used again. */
export class Encoder extends CborWriter {
  readonly #path: PathStep[] = [];
  readonly #parents: object[] = [];

  /** Appends `value`. `step` leads to it from its parent. At the top, it is `'value'`, or an index in a batch. */
  write(step: PathStep, value: unknown): void {
    if (typeof value === 'string' && this.tryShortAscii(value)) return;
    if (typeof value === 'number') return this.number(value);
    if (typeof value === 'bigint') return this.bigint(value);
    if (typeof value === 'boolean') return this.head(MAJOR.simple, value ? SIMPLE.true : SIMPLE.false);
    if (value === null) return this.head(MAJOR.simple, SIMPLE.null);
    this.#path.push(step);
    if (typeof value === 'object') this.#object(value);
    else if (typeof value === 'string') this.#text(value);
    else if (value === undefined) throw this.#refusal('undefined or a hole: use null');
    else throw this.#refusal(`a ${typeof value}: leave it out, or use a string`);
    this.#path.pop();
  }

  #text(text: string): void {
    if (!isWellFormed(text)) throw this.#refusal('a lone surrogate: call toWellFormed');
    this.string(text);
  }

  #object(value: object): void {
    const kind = kindOf(value);
    const lost = lostPartOf(value, kind);
    if (lost) throw this.#refusal(lost);
    if (kind === 'bytes') return this.#byteString(value as Uint8Array | ArrayBuffer);
    if (kind === 'Date') return this.#date(value as Date);

    // A cycle would reach the limit too, but only after writing all that is in it 500 times.
    if (this.#parents.length === MAX_DEPTH || this.#parents.includes(value)) throw this.#tooDeep(value);
    this.#parents.push(value);
    if (kind === 'Object') this.#record(value as Record<string, unknown>);
    else if (kind === 'Array') this.#array(value as unknown[]);
    else if (kind === 'Map') this.#map([...(value as Map<unknown, unknown>)]);
    else this.#set([...(value as Set<unknown>)]);
    this.#parents.pop();
  }

  #byteString(bytes: Uint8Array | ArrayBuffer): void {
    try {
      this.string(checkBytes(this.caller, 'value', bytes));
    } catch (error) {
      // A path is slow to build, so only a buffer that failed gets one.
      checkBytes(this.caller, this.#where(), bytes);
      throw error;
    }
  }

  // Over the whole range of dates, doubles are under a millisecond apart, so no two dates round to one.
  #date(date: Date): void {
    const seconds = date.getTime() / 1000;
    if (Number.isNaN(seconds)) throw this.#refusal('an invalid date: use null');
    this.head(MAJOR.tag, TAG.date);
    this.number(seconds);
  }

  #array(array: readonly unknown[]): void {
    const { length } = array;
    this.head(MAJOR.array, length);
    for (let i = 0; i < length; i++) this.write(i, array[i]);
  }

  #set(members: readonly unknown[]): void {
    this.head(MAJOR.tag, TAG.set);
    this.head(MAJOR.array, members.length);
    this.#inOrder(members, (i) => ['values', i]);
  }

  #map(pairs: readonly (readonly [unknown, unknown])[]): void {
    const keys = pairs.map(([key]) => key);
    const writeValue = (i: number): void => this.write(['values', i], pairs[i][1]);
    this.head(MAJOR.map, pairs.length);
    this.#inOrder(keys, (i) => ['keys', i], writeValue);
  }

  // This gives what `#map` would, several times as fast where the keys are few and ASCII.
  #record(record: Record<string, unknown>): void {
    const keys = new Array<string>(8);
    const values = new Array<unknown>(8);
    let count = 0;
    // V8 reads properties fastest in a loop of just this form.
    for (const key in record) {
      const value = Object.prototype.hasOwnProperty.call(record, key) ? record[key] : undefined;
      if (value === undefined) continue;
      let at = count++;
      for (; at > 0 && count <= FEW_KEYS && precedes(key, keys[at - 1]); at--) {
        keys[at] = keys[at - 1];
        values[at] = values[at - 1];
      }
      keys[at] = key;
      values[at] = value;
    }
    this.head(MAJOR.map, count);
    // A key that is not ASCII has more bytes than `precedes` counted, so it can only move later. Those before it are right.
    let done = 0;
    for (; done < count && count <= FEW_KEYS && this.tryShortAscii(keys[done]); done++)
      this.write(keys[done], values[done]);
    if (done < count) this.#properties(keys.slice(done, count), values.slice(done, count));
  }

  #properties(keys: readonly string[], values: readonly unknown[]): void {
    const writeValue = (i: number): void => this.write(keys[i], values[i]);
    this.#inOrder(keys, (i) => keys[i], writeValue);
  }

  /** Writes `keys` in the order of their encoded bytes, and calls `writeValue` with the index of each. */
  #inOrder(
    keys: readonly unknown[],
    stepTo: (i: number) => PathStep,
    writeValue?: (i: number) => void,
  ): void {
    const start = this.length;
    const borders = [0];
    keys.forEach((key, i) => {
      this.write(stepTo(i), key);
      borders.push(this.length - start);
    });
    zeroingAfter(this.take(start), (encoded) => {
      // No item starts another, so two that differ do so before either ends.
      const compare = (a: number, b: number): number => {
        for (let i = borders[a], j = borders[b]; i < borders[a + 1]; i++, j++)
          if (encoded[i] !== encoded[j]) return encoded[i] - encoded[j];
        return 0;
      };
      const order = keys.map((_, i) => i).sort(compare);
      order.forEach((i, rank) => {
        if (rank > 0 && compare(order[rank - 1], i) === 0) {
          this.#path.push(stepTo(i));
          throw this.#refusal('the same data as an earlier key or member: remove one');
        }
        this.append(encoded.subarray(borders[i], borders[i + 1]), borders[i + 1] - borders[i]);
        writeValue?.(i);
      });
    });
  }

  #refusal(got: string): Error {
    return spongeError('INPUT', this.caller, `${this.#where()} must be plain data, got ${got}`);
  }

  #tooDeep(value: object): Error {
    const got = this.#parents.includes(value) ? 'a cycle: refer to it by an id' : 'more: flatten it';
    return spongeError(
      'RANGE',
      this.caller,
      `${this.#where()} must lie within ${MAX_DEPTH} levels, got ${got}`,
    );
  }

  /** The path to the value at hand, such as `value.items[3].price`. A long one loses its middle. */
  #where(): string {
    const [first, ...steps] = this.#path;
    const path = (typeof first === 'number' ? `values[${first}]` : 'value') + steps.map(showStep).join('');
    return path.length <= 200 ? path : `${path.slice(0, 100)}…${path.slice(-100)}`;
  }
}

/** Whether the encoding of `a` sorts before that of `b`, if both are ASCII. */
function precedes(a: string, b: string): boolean {
  return a.length === b.length ? a < b : a.length < b.length;
}

function showStep(step: PathStep): string {
  if (typeof step === 'object') return `.${step[0]}()[${step[1]}]`;
  return typeof step === 'string' && /^[a-z_$][\w$]*$/i.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
}
