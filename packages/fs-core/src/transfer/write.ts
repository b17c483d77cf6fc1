import { Stream, Writable, type WritableOptions } from 'node:stream';
import { noop, untilAborted } from '../async.js';
import { checkEncoding } from '../call-options.js';
import { FileSystemError } from '../errors.js';
import { FREE_LANES } from '../limits/limiter.js';
import { holdSlot } from '../limits/stream-slot.js';
import type { Location } from '../router.js';
import type { Task } from '../tasks.js';
import type { WriteData, WriteOptions } from '../types.js';
import { mayReportNow } from './read.js';
import { toBytes, writeRequest } from './write-request.js';

type Chunks = Iterable<unknown> | AsyncIterable<unknown>;
type Callback = (error?: Error | null) => void;

/** Large chunks are passed on in slices, so that progress moves. */
const SLICE = 2 ** 20;

export async function writeFile(located: Promise<Location>, data: WriteData, options: WriteOptions, task: Task) {
  // A stream may fail before we read it. Reading then reports that; unheard, it would end the process.
  const stream = data instanceof Stream ? (data.on('error', noop) as { destroy?(): void }) : undefined;
  const { fs, path, uri, limiter } = await located;
  checkEncoding(uri, options.encoding);
  const { chunks, size } = sourceOf(uri, data, options.encoding);
  const given = Object.assign({}, options, { size: options.size ?? size, signal: task.signal });
  const request = await writeRequest(await located, given, FREE_LANES);
  const { lanes, touch, close } = await holdSlot(limiter, 'output', uri, task);
  const source = checkSizeAndReport(uri, chunks, given, (bytes) => {
    touch();
    options.onProgress?.({ bytes, total: request.size });
  });
  let reading = false;
  async function* guarded() {
    reading = true;
    yield* untilAborted(source, uri, task.signal);
  }
  try {
    return await fs.write(path, Array.isArray(chunks) ? source : guarded(), Object.assign(request, { lanes }));
  } catch (error) {
    // As in node:fs, a stream that was not read is still its owner's, who may drain it or write it elsewhere.
    if (reading) stream?.destroy?.();
    throw error;
  } finally {
    close();
  }
}

function sourceOf(uri: string, data: WriteData, encoding?: BufferEncoding): { chunks: Chunks; size?: number } {
  if (data instanceof Blob) return { chunks: data.stream(), size: data.size };
  const iterable = typeof data === 'object' && data && (Symbol.asyncIterator in data || Symbol.iterator in data);
  if (iterable && !ArrayBuffer.isView(data)) return { chunks: data };
  const bytes = toBytes(uri, data, encoding);
  return { chunks: [bytes], size: bytes.length };
}

/** Fails unless the chunks add up to `size`, and reports each once it was taken. */
export async function* checkSizeAndReport(
  uri: string,
  chunks: Chunks,
  { size, encoding }: Pick<WriteOptions, 'size' | 'encoding'>,
  report: (bytes: number) => void,
) {
  let count = 0;
  for await (const chunk of chunks) {
    const bytes = toBytes(uri, chunk, encoding);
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

export function writeStream(located: Promise<Location>, options: WriteOptions & WritableOptions, task: Task): Writable {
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
    highWaterMark: options.highWaterMark ?? 256 * 1024,
    defaultEncoding: options.encoding,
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
