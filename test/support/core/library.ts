import type * as root from '../../../src/index';
import type * as strobe from '../../../src/strobe/index';
import type * as merlin from '../../../src/strobe/merlin';

/** The root entry of some copy of the library, with the two subpaths whose names would clash. */
export type Library = typeof root & { strobe: typeof strobe; merlin: typeof merlin };
