import { type Duplex, exportState, importState, type Sponge } from '../../../src/index';
import { rewritten } from './saved-format';

/** The same state, as if it had come this far. */
export const movedTo = <S extends Sponge | Duplex>(s: S, position: number) =>
  importState(rewritten(exportState(s), { position }), s.phase) as S;
