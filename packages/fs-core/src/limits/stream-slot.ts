import { noop, onAbort } from '../async.js';
import type { Lanes } from '../contract.js';
import { abortError, FileSystemError, throwIfAborted } from '../errors.js';
import type { Task } from '../tasks.js';
import { type Direction, type Evictable, FREE_LANES, type Leave, type Limiter } from './limiter.js';

/** The slot that a stream holds from open to close. */
export interface StreamSlot {
  /** The first request runs in the slot itself. Parallel ones borrow slots that are free, or wait their turn. */
  readonly lanes: Lanes;
  /** Records progress, which holds off eviction. */
  touch(): void;
  close(): void;
}

const FREE_SLOT: StreamSlot = { lanes: FREE_LANES, touch: noop, close: noop };

export async function holdSlot(limiter: Limiter, direction: Direction, uri: string, task: Task): Promise<StreamSlot> {
  if (!limiter.restricts(direction)) return FREE_SLOT;
  const leaveSlot = await limiter.take(direction, uri, task.signal);
  const queue = new Set<(leave: Leave) => void>();
  let ownLaneFree = true;
  let requests = 0;
  let lastProgress = performance.now();

  function touch(): void {
    lastProgress = performance.now();
  }
  function close(): void {
    limiter.streams.delete(stream);
    leaveSlot();
  }
  function tryLane(): Leave | undefined {
    const free = ownLaneFree ? () => (ownLaneFree = true) : limiter.tryTake(direction);
    if (!free) return undefined;
    ownLaneFree = false;
    requests++;
    return () => {
      free();
      requests--;
      touch();
      const [next] = queue;
      const lane = next && tryLane();
      if (lane) next(lane);
    };
  }
  async function enter(signal?: AbortSignal): Promise<Leave> {
    throwIfAborted(uri, signal);
    const lane = queue.size === 0 ? tryLane() : undefined;
    if (lane) return lane;
    return new Promise((resolve, reject) => {
      const unlisten = onAbort(signal, (fired) => queue.delete(grant) && reject(abortError(uri, fired)));
      function grant(leave: Leave): void {
        queue.delete(grant);
        unlisten();
        resolve(leave);
      }
      queue.add(grant);
    });
  }

  const stream: Evictable = {
    direction,
    // A reader's request stays open while its consumer dawdles. A writer's is work in progress.
    idleTime: () => (direction === 'output' && requests > 0 ? 0 : performance.now() - lastProgress),
    evict() {
      const { idle, prefix } = limiter.limits;
      const problem = `closed after ${idle} ms without progress, as another stream was waiting (${prefix}.stream-timeout)`;
      task.abort(new FileSystemError('ETIMEDOUT', uri, problem));
      close();
    },
  };
  limiter.streams.add(stream);
  return { lanes: { enter }, touch, close };
}
