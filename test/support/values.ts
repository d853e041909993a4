import fc from 'fast-check';

/** Other libraries sort keys by length first, which is the RFC's order just where the keys have one type. */
function withKeysOfOneType(value: any): any {
  const oneType = (keys: unknown[]) => {
    const isText = typeof keys[0] === 'string';
    return (key: any) => (isText ? typeof key === 'string' : Number.isSafeInteger(key) && key >= 0);
  };
  if (Array.isArray(value)) return value.map(withKeysOfOneType);
  if (value instanceof Set) return new Set([...value].filter(oneType([...value])));
  const pairs = (all: [any, any][]) => all.map(([key, member]) => [key, withKeysOfOneType(member)] as const);
  if (value instanceof Map)
    return new Map(pairs([...value]).filter(([key]) => oneType([...value.keys()])(key)));
  return isRecord(value) ? Object.fromEntries(pairs(Object.entries(value))) : value;
}

export const isRecord = (value: unknown): value is Record<string, any> =>
  Object.prototype.toString.call(value) === '[object Object]';

// Characters on both sides of each length in UTF-8, whose order there is not that of UTF-16.
const unit = fc.constantFrom(...'ab0\x7f\x80é€\uffff😀');
const keys = fc.oneof(
  fc.string({ maxLength: 3 }),
  fc.string({ unit, maxLength: 3 }),
  fc.string({ minLength: 126, maxLength: 131 }),
);

/** Objects of few and of many keys, which are sorted in different ways. Shrinking one of many would take minutes. */
export const dictionaries = fc.noShrink(
  fc.dictionary(keys, fc.nat(), { maxKeys: 90, size: 'max', noNullPrototype: true }),
);

/** Values on which other libraries' canonical CBOR is the same as ours. `values` is the kit's, from the source or the build. */
export const portable = (values: fc.Arbitrary<unknown>) =>
  fc.oneof(
    { weight: 8, arbitrary: values.map(withKeysOfOneType) },
    dictionaries,
    fc.uniqueArray(fc.maxSafeNat()).map((members) => new Set(members)),
    fc.array(fc.tuple(fc.maxSafeNat(), fc.string())).map((pairs) => new Map(pairs)),
  );
