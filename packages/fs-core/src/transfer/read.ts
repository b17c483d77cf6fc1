import { constants } from 'node:buffer';
import { Readable, type ReadableOptions } from 'node:stream';
import { noop, onAbort } from '../async.js';
import { checkCount, checkHeader } from '../call-options.js';
import type { Entry, ReadRequest } from '../contract.js';
import { abortError, FileSystemError, hasCode, throwIfAborted } from '../errors.js';
import { holdSlot } from '../limits/stream-slot.js';
import type { Location } from '../router.js';
import type { Task } from '../tasks.js';
import type { ReadOptions, TransferOptions } from '../types.js';

/** Characters for each byte, where there can be more than one. */
const EXPANSION: Record<string, number> = { hex: 2, base64: 1.34, base64url: 1.34 };

export async function readFile(
  location: Location,
  options: ReadOptions,
  task: Task,
  encoding?: string,
): Promise<Buffer> {
  const limit = encoding ? constants.MAX_STRING_LENGTH / (EXPANSION[encoding] ?? 1) : undefined;
  const range = rangeOf(location.uri, options);
  const { lanes, touch, close } = await holdSlot(location.limiter, 'input', location.uri, task);
  const onProgress: ReadOptions['onProgress'] = (progress) => {
    touch();
    options.onProgress?.(progress);
  };
  return readRange(location, { lanes, signal: task.signal, onProgress, ...range }, limit).finally(close);
}

/** Collects a range in one allocation. */
export async function readRange(
  location: Location,
  request: ReadRequest & TransferOptions,
  limit = constants.MAX_LENGTH,
): Promise<Buffer> {
  let total = 0;
  let bytes = 0;
  let result: Buffer | undefined;
  function onOpen(entry: Entry): void {
    total = lengthWithin(entry, request);
    if (total > limit) throw tooLarge(location.uri, total);
    request.onOpen?.(entry);
  }
  // Local disk gives all in one chunk, which need not be copied.
  const borrows = !location.disk;
  const chunks = location.fs.read(location.path, Object.assign({}, request, { eager: true, borrows, onOpen }));
  for await (const chunk of chunks) {
    const needed = bytes + chunk.length;
    if (needed > limit) throw tooLarge(location.uri, needed);
    if (!borrows && !result && needed >= total) result = chunk;
    else {
      // Pipes and the files of /proc hold more than their size says.
      const capacity = needed > total ? Math.min(2 * needed, constants.MAX_LENGTH) : total;
      if (!result || needed > result.length)
        result = result ? Buffer.concat([result], capacity) : Buffer.alloc(capacity);
      result.set(chunk, bytes);
    }
    bytes = needed;
    request.onProgress?.({ bytes, total });
  }
  return result?.subarray(0, bytes) ?? Buffer.alloc(0);
}

export function readStream(located: Promise<Location>, options: ReadOptions & ReadableOptions, task: Task): Readable {
  const { signal } = task;
  const { encoding, highWaterMark } = options;
  let rest: Buffer | undefined;
  let uri = '';
  let total: number | undefined;
  let bytes = 0;
  const opened = located.then(async (location) => {
    uri = location.uri;
    const range = rangeOf(uri, options);
    const slot = await holdSlot(location.limiter, 'input', uri, task);
    const onOpen = (entry: Entry) => (total = lengthWithin(entry, range));
    const chunks = location.fs
      .read(location.path, { lanes: slot.lanes, signal, onOpen, ...range })
      [Symbol.asyncIterator]();
    return { slot, chunks };
  });

  async function next(): Promise<Buffer | null> {
    const { slot, chunks } = await opened;
    throwIfAborted(uri, signal);
    slot.touch();
    const { done, value: whole } = rest?.length ? { done: false, value: rest } : await chunks.next();
    slot.touch();
    if (done) return null;
    // As in node:fs, a highWaterMark that is given is also the size of the largest chunk.
    const value = highWaterMark ? whole.subarray(0, highWaterMark) : whole;
    if (highWaterMark) rest = whole.subarray(highWaterMark);
    bytes += value.length;
    options.onProgress?.({ bytes, total });
    return value;
  }
  async function release(): Promise<void> {
    await opened.then(({ slot, chunks }) => Promise.resolve(chunks.return?.()).finally(slot.close)).catch(noop);
    task.end();
  }
  const stream = new Readable({
    encoding,
    highWaterMark,
    read() {
      next()
        .then((chunk) => stream.push(chunk))
        .catch((error) => stream.destroy(error));
    },
    destroy(error, callback) {
      task.abort();
      release().then(() => callback(error));
    },
  });
  onAbort(signal, () => {
    const error = abortError(uri, signal);
    if (mayReportNow(stream, error, options.signal)) stream.destroy(error);
    else release();
  });
  // As in node:fs, the file is opened before anyone reads.
  stream.read(0);
  return stream;
}

/** An idle stream that is evicted or closed must not crash the process: unheard, it fails at its next use. */
export function mayReportNow(stream: NodeJS.EventEmitter, error: unknown, callerSignal?: AbortSignal): boolean {
  return stream.listenerCount('error') > 0 || callerSignal?.aborted || !hasCode(error, 'ETIMEDOUT', 'ABORT_ERR');
}

function rangeOf(uri: string, { start = 0, end = Infinity, ifVersion, growing }: ReadOptions) {
  checkHeader(uri, 'ifVersion', ifVersion);
  checkCount(uri, 'start', start);
  if (end !== Infinity) checkCount(uri, 'end', end);
  if (end < start) throw new FileSystemError('EINVAL', uri, `end (${end}) lies before start (${start})`);
  return { start, end: end + 1, version: ifVersion, growing };
}

function lengthWithin({ size }: Entry, { start, end }: { start: number; end: number }): number {
  return Math.max(0, Math.min(size, end) - start);
}

function tooLarge(uri: string, bytes: number): FileSystemError {
  return new FileSystemError('EINVAL', uri, `${bytes} bytes are too many for one value; use createReadStream`);
}
