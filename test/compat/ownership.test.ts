// A stand-in changes its state in place, which its frameworks must notice, and its copies must not.
import { createHash } from 'node:crypto';
import { computed, ref } from '@vue/reactivity';
import JsSha from '../../src/compat/jssha/index';
import { toNoble } from '../../src/compat/noble/index';
import * as lib from '../../src/index';
import { hex } from '../support/core/samples';

const STALE = expect.objectContaining({
  code: 'ERR_SPONGE_PHASE',
  message: expect.stringMatching(/shares its state/),
});

const getHash = (hash: any) => hash.getHash('HEX');
const sharing = (hash: any) =>
  Object.create(Object.getPrototypeOf(hash), Object.getOwnPropertyDescriptors(hash));
const noble = () => toNoble(lib.sha3_256).create();

describe.each<[string, string, () => any, (hash: any) => string]>([
  ['/jssha', 'sha3-256', () => new JsSha('SHA3-256', 'TEXT'), getHash],
  ['/jssha', 'sha256', () => new JsSha('SHA-256', 'TEXT'), getHash],
  ['/noble', 'sha3-256', noble, (hash) => hex(hash.clone().digest())],
])('%s on %s', (_, name, start, end) => {
  const expected = (text: string) => createHash(name).update(text).digest('hex');

  test('a value that Vue computes from it follows each update', () => {
    const hash = ref(start());
    const shown = computed(() => end(hash.value));
    const seen = ['a', 'b'].map((text) => (hash.value.update(text), shown.value));
    expect(seen).toEqual(['a', 'ab'].map(expected));
  });

  test('of two that share a state, the first to go on is right, and the other refuses', () => {
    const original = start().update('a');
    const copy = sharing(original);
    expect(end(original)).toBe(expected('a'));
    copy.update('b');
    for (const use of [() => end(original), () => original.update('x')]) {
      expect(use).toThrow(STALE);
    }
    expect(end(copy)).toBe(expected('ab'));
  });
});

test('a state of /noble that a copy has ended refuses to give the digest of zeros', () => {
  const original = noble().update('a');
  sharing(original).destroy();
  expect(() => original.digest()).toThrow(STALE);
});

test('states of /noble are equal just if they took the same bytes', () => {
  expect(noble().update('a').update('b')).toStrictEqual(noble().update('ab'));
  expect(noble().update('a')).not.toEqual(noble().update('b'));
});
