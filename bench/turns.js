// The machine's speed drifts, so the libraries of a row are measured in short turns, one at a time.
// Each has a process of its own, which waits while another runs.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** In a measuring process: lets the others have their turns. */
export async function nextTurn() {
  if (!process.send) return;
  process.send({ yields: true });
  await once(process, 'message');
}

/** A queue for the processes that take turns. `wait` resolves when the caller may run. */
export function turnQueue({ sharesCore }) {
  const waiting = [];
  const pinned = new Set();
  let isTaken = false;
  return {
    async wait() {
      if (isTaken) await new Promise((resolve) => waiting.push(resolve));
      isTaken = true;
    },
    /**
     * Cores of a virtual machine can differ by half, and a process tends to stay on one. This moves
     * only the main thread, so V8's helpers keep the others. It does nothing without `taskset`.
     */
    pin(pid) {
      if (sharesCore && !pinned.has(pid)) spawnSync('taskset', ['-pc', '0', `${pid}`]);
      pinned.add(pid);
    },
    leave() {
      isTaken = waiting.length > 0;
      waiting.shift()?.();
    },
  };
}
