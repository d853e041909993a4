// The root entry under the `node-addons` condition. The build gives each subpath a twin that imports this first.
import { offerAddon } from './addon/offer';

// The first use of `import.meta` takes time, which a program that never loads the addon is spared.
offerAddon(() => `${import.meta.dirname}/native`);

export * from './index';
