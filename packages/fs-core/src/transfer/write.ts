import { Stream, Writable } from 'node:stream';
import { noop, untilAborted } from '../async.js';
import { FileSystemError } from '../errors.js';
import { FREE_LANES } from '../limits/limiter.js';
import { holdSlot } from '../limits/stream-slot.js';
import { type Place, statusOf } from '../router.js';
import type { Task } from '../tasks.js';
import type { FileStatus, WriteData, WriteOptions } from '../types.js';
import { toBytes, writeRequest } from './options.js';
import { mayReportNow } from './read.js';

type Chunks = Iterable<unknown> | AsyncIterable<unknown>;
type Callback = (error?: Error | null) => void;

/** Large chunks are passed on in slices, so that progress moves. */
const SLICE = 2 ** 20;

export async function writeFile(located: Promise<Place>, data: WriteData, options: WriteOptions, task: Task) {
  // A stream may fail before we read it. Reading then reports that; unheard, it would end the process.
  const stream = data instanceof Stream ? (data.on('error', noop) as { destroy?(): void }) : undefined;
  try {
    return await write(await located, data, options, task);
  } catch (error) {
    stream?.destroy?.();
    throw error;
  }
}

async function write(place: Place, data: WriteData, options: WriteOptions, task: Task): Promise<FileStatus> {
  const { chunks, size } = sourceOf(place.uri, data);
  const request = writeRequest(place, { ...options, size: options.size ?? size, signal: task.signal }, FREE_LANES);
  const { lanes, touch, close } = await holdSlot(place.limiter, 'output', place.uri, task);
  const source = measured(place.uri, chunks, request.size, (bytes) => {
    touch();
    options.onProgress?.({ bytes, total: request.size });
  });
  const guarded = Array.isArray(chunks) ? source : untilAborted(source, place.uri, task.signal);
  return statusOf(place, await place.fs.write(place.path, guarded, { ...request, lanes }).finally(close));
}

function sourceOf(uri: string, data: WriteData): { chunks: Chunks; size?: number } {
  if (data instanceof Blob) return { chunks: data.stream(), size: data.size };
  const iterable = typeof data === 'object' && data && (Symbol.asyncIterator in data || Symbol.iterator in data);
  if (iterable && !ArrayBuffer.isView(data)) return { chunks: data };
  const bytes = toBytes(uri, data);
  return { chunks: [bytes], size: bytes.length };
}

/** Fails unless the chunks add up to `size`, and reports each once it was taken. */
export async function* measured(
  uri: string,
  chunks: Chunks,
  size: number | undefined,
  report: (bytes: number) => void,
) {
  let count = 0;
  for await (const chunk of chunks) {
    const bytes = toBytes(uri, chunk);
    if (size !== undefined && count + bytes.length > size) throw sizeMismatch(uri, size, 'more');
    for (let offset = 0; offset < bytes.length; offset += SLICE) {
      const slice = bytes.length > SLICE ? bytes.subarray(offset, offset + SLICE) : bytes;
      count += slice.length;
      yield slice;
      report(count);
    }
  }
  if (size !== undefined && count < size) throw sizeMismatch(uri, size, count);
}

export function sizeMismatch(uri: string, size: number, actual: number | 'more'): FileSystemError {
  return new FileSystemError('EINVAL', uri, `size is ${size}, but the data has ${actual} bytes; nothing was published`);
}

export function writeStream(located: Promise<Place>, options: WriteOptions, task: Task): Writable {
  let parcel: { chunks: Buffer[] | 'end'; done: Callback } | undefined;
  let failure: Error | undefined;
  let wake = noop;
  function hand(chunks: Buffer[] | 'end', done: Callback): void {
    parcel = { chunks, done };
    if (failure) settle(failure);
    else wake();
  }
  function settle(error?: Error): void {
    const done = parcel?.done;
    parcel = undefined;
    done?.(error);
  }
  async function* source(): AsyncIterable<Buffer> {
    for (;;) {
      while (!parcel) await new Promise<void>((resolve) => (wake = resolve));
      if (parcel.chunks === 'end') return;
      yield* parcel.chunks.length > 16 ? [Buffer.concat(parcel.chunks)] : parcel.chunks;
      settle();
    }
  }

  const ended = writeFile(located, source(), options, task)
    .finally(task.end)
    .then(
      () => settle(),
      (error: Error) => {
        failure = error;
        if (parcel) settle(error);
        else if (mayReportNow(stream, error, options.signal)) stream.destroy(error);
      },
    );
  const stream = new Writable({
    highWaterMark: 256 * 1024,
    writev: (writes, done) =>
      hand(
        writes.map(({ chunk }) => chunk),
        done,
      ),
    final: (done) => hand('end', done),
    destroy(error, done) {
      task.abort(error ?? undefined);
      ended.then(() => done(error));
    },
  });
  return stream;
}
