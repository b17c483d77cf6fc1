import { setMaxListeners } from 'node:events';
import { abortError, throwIfAborted } from './errors.js';

export const noop = (): void => {};

/** Calls `listener` when the signal fires, or now if it has. The result stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: (signal: AbortSignal) => void): () => void {
  if (signal?.aborted) listener(signal);
  if (!signal || signal.aborted) return noop;
  const fire = () => listener(signal);
  // One signal often covers hundreds of transfers, which Node would take for a leak.
  setMaxListeners(0, signal);
  signal.addEventListener('abort', fire, { once: true });
  return () => signal.removeEventListener('abort', fire);
}

/** Stops waiting for a source when the signal fires, even if the source stays silent for ever. */
export async function* untilAborted<T>(source: AsyncIterable<T>, uri: string, signal: AbortSignal): AsyncIterable<T> {
  const iterator = source[Symbol.asyncIterator]();
  let interrupt: (error: unknown) => void = noop;
  const unlisten = onAbort(signal, () => interrupt(abortError(uri, signal)));
  try {
    for (;;) {
      throwIfAborted(uri, signal);
      const { done, value } = await new Promise<IteratorResult<T>>((resolve, reject) => {
        interrupt = reject;
        Promise.resolve(iterator.next()).then(resolve, reject);
      });
      if (done) return;
      yield value;
    }
  } finally {
    unlisten();
    Promise.resolve(iterator.return?.()).catch(noop);
  }
}

/** Runs `work` on each item, `width()` at a time. The first failure stops it, once the running ones have ended. */
export async function inParallel<T>(
  items: Iterable<T> | AsyncIterable<T>,
  width: () => number,
  work: (item: T) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = [];
  let running = 0;
  let wake = noop;
  const oneEnds = () => new Promise<void>((resolve) => (wake = resolve));
  const ended = () => {
    running--;
    wake();
  };
  try {
    for await (const item of items) {
      running++;
      work(item)
        .catch((error: unknown) => failures.push(error))
        .then(ended);
      while (running >= width()) await oneEnds();
      if (failures.length > 0) break;
    }
  } finally {
    while (running > 0) await oneEnds();
  }
  if (failures.length > 0) throw failures[0];
}
