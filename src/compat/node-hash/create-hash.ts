import { createHash as createInNode, type Hash, type HashOptions } from 'node:crypto';
import type { Absorbing, CshakeOptions, ParallelHashOptions, TurboShakeOptions } from '../../index';
import { settingsOf } from './arguments';
import { choiceNamed, choiceOfSponge } from './choice';
import { startHash } from './hash';

/**
 * Stands in for the `createHash` of `node:crypto`: `update`, `digest`, `copy`, and a `Transform`.
 *
 * @param algorithm - A sponge to go on from, or the name of an algorithm that needs no key, such as `'sha3-256'`,
 *   `'keccak256'` or `'kt128'`. Any other name, such as `'sha256'`, gets Node's own hash.
 * @param options - As in Node. `outputLength` is in bytes, and a sponge with an endless output needs it. A name also
 *   takes its algorithm's options, such as `customization`.
 * @example
 * createHash('keccak256').update('abc').digest('hex');
 */
export function createHash(
  algorithm: string | Absorbing,
  options?: HashOptions & CshakeOptions & Partial<ParallelHashOptions> & TurboShakeOptions,
): Hash {
  const isObject = typeof algorithm === 'object' && algorithm !== null;
  const choice =
    typeof algorithm === 'string' ? choiceNamed(algorithm) : isObject && choiceOfSponge(algorithm);
  if (choice) return startHash(choice, options) as Hash;
  settingsOf(options);
  return createInNode(algorithm as string, options);
}
