import type { Port } from '../../io/threads/protocol';
import { serve } from '../../io/threads/serve';
import { Board, type PostedBoard } from './board';
import { Shift } from './shift';

/** Makes this thread a worker of the pool, whose errands are boards. */
export function serveBoards(port: Port): void {
  serve(port, (posted) => {
    for (const shift = new Shift(Board.from(posted as PostedBoard)); !shift.isOver;) shift.step();
  });
}
