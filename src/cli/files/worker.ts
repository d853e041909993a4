import type { Port } from '../../threads/protocol';
import { serve } from '../../threads/serve';
import { Board, type PostedBoard } from './board';
import { workOn } from './shift';

/** Makes this thread a worker of the pool, whose errands are boards. */
export function serveBoards(port: Port): void {
  serve(port, (posted) => {
    const shift = workOn(Board.from(posted as PostedBoard));
    while (!shift.next().done);
  });
}
