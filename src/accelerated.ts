// The root entry under the `node-addons` condition. The build gives each subpath a twin that imports this first.
import { offerAddon } from './addon/offer';

offerAddon(`${import.meta.dirname}/native`);

export * from './index';
