// The machine's speed drifts, so the libraries of a row are measured in short turns, one at a time.
// Each has a process of its own, which waits while another runs.
import { once } from 'node:events';

/** In a measuring process: lets the others have their turns. */
export async function nextTurn() {
  if (!process.send) return;
  process.send({ yields: true });
  await once(process, 'message');
}

/** A queue for the processes that take turns. `wait` resolves when the caller may run. */
export function turnQueue() {
  const waiting = [];
  let isTaken = false;
  return {
    async wait() {
      if (isTaken) await new Promise((resolve) => waiting.push(resolve));
      isTaken = true;
    },
    leave() {
      isTaken = waiting.length > 0;
      waiting.shift()?.();
    },
  };
}
