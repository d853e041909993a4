import { hideFromLogs } from './logs';

/** The key of a stand-in's state. */
export const STATE = 'keccak-sponge.state';

/**
 * An object that changes in place, as the originals' do. Private fields would fail behind a proxy, such as Vue's, and
 * be missing from a copy, such as lodash's. So the state is an own property, which logs and snapshots leave out.
 */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Its members are those of its prototype.
export abstract class Holder {}
holdsState(Holder.prototype);

/** Does for `prototype` what {@link Holder} does, where a class must extend another. */
export function holdsState(prototype: object): void {
  hideFromLogs(prototype, STATE);
  // A class defines its state as a field, which is no assignment. So this runs just when an object is copied
  // property by property, and gives the copy a state that the original will not change.
  Object.defineProperty(prototype, STATE, {
    set(this: object, state: { copy(): unknown } | undefined) {
      const value = state?.copy();
      Object.defineProperty(this, STATE, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}
