// The root entry under the `node` condition. The build gives each subpath a twin that imports this first.
import { offerAddon } from './addon/offer';

// The first use of `import.meta` takes time, which a program that never loads the addon is spared. Tools that trace an
// app's files find the folder only in a statement of its own.
offerAddon(() => {
  return `${import.meta.dirname}/native/`;
});

export * from './index';
