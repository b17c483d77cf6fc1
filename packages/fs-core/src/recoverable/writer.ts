import { noop, onAbort } from '../async.js';
import type { StagingWriter } from '../contract.js';
import { FileSystemError, throwIfAborted } from '../errors.js';
import type { Task } from '../tasks.js';
import { toBytes } from '../transfer/options.js';
import { sizeMismatch } from '../transfer/write.js';
import type { Abortable, RecoverableWriter, WriteOptions } from '../types.js';
import { sealHandle } from './handle.js';

/** Runs the calls on a staging writer in their order, and seals its state into handles. */
export function recoverableWriter(
  uri: string,
  staging: StagingWriter,
  { size, onProgress, recovered }: WriteOptions & { recovered: boolean },
  task: Task,
): RecoverableWriter {
  const { signal } = task;
  let position = staging.position;
  let hasHandle = recovered;
  let queue: Promise<unknown> = Promise.resolve();
  let failure: { error: unknown } | undefined;
  let closed: Promise<void> | undefined;

  function enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(noop);
    return result;
  }

  /** After a failure nobody knows which bytes arrived, so every later call fails too. */
  function step<T>(options: Abortable, work: () => Promise<T>): Promise<T> {
    return enqueue(async () => {
      if (failure) throw failure.error;
      if (closed && !signal.aborted) throw new FileSystemError('EINVAL', uri, 'the writer is closed');
      const unlisten = onAbort(options.signal, ({ reason }) => task.abort(reason));
      try {
        throwIfAborted(uri, signal);
        return await work();
      } catch (error) {
        failure = { error };
        throw error;
      } finally {
        unlisten();
      }
    });
  }

  function persist(options: Abortable, last: boolean): Promise<string> {
    return step(options, async () => {
      if (last && size !== undefined && staging.position !== size) throw sizeMismatch(uri, size, staging.position);
      const state = await staging.persist({ signal, last });
      const handle = sealHandle({ uri, position: staging.position, size, state });
      hasHandle = true;
      if (last) await shut();
      return handle;
    });
  }

  function shut(): Promise<void> {
    closed ??= staging
      .close()
      .then(() => (hasHandle ? undefined : staging.abort({}).catch(noop)))
      .finally(task.end);
    return closed;
  }

  const close = () => enqueue(shut);
  onAbort(signal, () => close().catch(noop));
  return {
    uri,
    get position() {
      return position;
    },
    async write(data, options = {}) {
      const bytes = toBytes(uri, data);
      position += bytes.length;
      return step(options, async () => {
        if (size !== undefined && staging.position + bytes.length > size) throw sizeMismatch(uri, size, 'more');
        await staging.write(bytes, { signal });
        onProgress?.({ bytes: staging.position, total: size });
      });
    },
    persist: (options = {}) => persist(options, false),
    closeForCommit: (options = {}) => persist(options, true),
    abort: (options = {}) =>
      enqueue(async () => {
        // The removal is done below, where its failure is reported.
        hasHandle = true;
        await shut();
        await staging.abort(options);
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
