import type * as root from '../../../src/index';
import type * as sample from '../../../src/sample/index';
import type * as strobe from '../../../src/strobe/index';
import type * as merlin from '../../../src/strobe/merlin';
import type * as structured from '../../../src/structured/index';

/** The root entry of some copy of the library, with the subpaths that build on it. */
export type Library = typeof root & {
  strobe: typeof strobe;
  merlin: typeof merlin;
  structured: typeof structured;
  sample: typeof sample;
};
