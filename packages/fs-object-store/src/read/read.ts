import { FileSystemError, hasCode, ignoring, type ReadRequest } from '@plugfs/fs-core/plugin';
import type { Bucket } from '../bucket.js';
import { hasChildren, missing } from '../directories.js';
import type { Download, ObjectInfo } from '../driver.js';
import { fileEntry, isDirectory } from '../entries.js';
import { DEFAULT_READ_BUFFER } from '../options.js';
import { failureOf } from '../requests/failures.js';
import { recycle } from '../slabs.js';
import { ObjectReader } from './object-reader.js';
import { ReadAhead } from './read-ahead.js';

const MIN_PORTION = 16 * 1024;
const MAX_PORTION = 4 * 2 ** 20;

/** Over all buckets, which share the memory budget. */
let openReads = 0;

/** Starts with one small request, which also tells the size and the version, and fans out from there. */
export async function* read(bucket: Bucket, path: string, request: ReadRequest): AsyncIterable<Buffer> {
  const { start, eager, version, properties, signal, lanes } = request;
  const { readBufferSize = DEFAULT_READ_BUFFER, readConcurrency } = bucket.options;
  const key = bucket.keyOf(path);
  const reader = new ObjectReader(bucket, key, version, request.growing);
  if (key === '') throw notAFile(reader.uri);

  const firstSize = eager && readConcurrency !== 1 ? 4 * readBufferSize : readBufferSize;
  const first = { start, end: Math.min(start + firstSize, request.end) };
  let remaining = 0;
  let taken = 0;
  let ahead: ReadAhead | undefined;
  let checksum: ReturnType<NonNullable<Download['checksum']>> | undefined;

  /** A fair share of the budget, or more once the consumer has shown that it takes what it gets. */
  function portion(): number {
    const share = Math.min(Math.floor(bucket.context.memory.limit / openReads), MAX_PORTION);
    return Math.max(share, MIN_PORTION, Math.min(3 * taken, readBufferSize));
  }
  const caller = { signal, lanes, portion: eager ? undefined : portion };

  function announce(info: ObjectInfo): void {
    if (isDirectory(info)) throw notAFile(reader.uri);
    request.onOpen?.(fileEntry(info, properties ? bucket : undefined));
  }
  function open({ info, whole, checksum: makeChecksum }: Download): void {
    announce(info);
    const end = Math.min(request.end, info.size);
    remaining = end - start;
    if (remaining === info.size) checksum = makeChecksum?.();
    // A server that ignores ranges would send the beginning again for each one.
    if (whole) first.end = end;
    if (first.end < end) ahead = new ReadAhead(bucket, reader, { start: first.end, end }, { eager, ...caller });
    if (eager) ahead?.fill();
  }
  /** A mismatch is reported in place of the last chunk, so that nobody takes the file for complete. */
  function checked(chunk: Buffer): Buffer {
    checksum?.update(chunk);
    remaining -= chunk.length;
    taken += chunk.length;
    if (remaining > 0 || checksum?.matches() !== false) return chunk;
    throw new FileSystemError('EIO', reader.uri, "the bytes do not match the store's checksum; read the file again");
  }

  function* sources(): Iterable<AsyncIterable<Buffer>> {
    yield reader.fetch(first, { properties, onOpen: open, ...caller });
    if (ahead) yield ahead.chunks();
  }

  openReads++;
  try {
    for (const chunks of sources()) {
      for await (const chunk of chunks) {
        yield checked(request.borrows ? chunk : unshared(chunk));
        if (request.borrows) recycle(chunk);
      }
    }
  } catch (error) {
    if (reader.info) throw error;
    if (hasCode(error, 'ENOENT')) throw await explainAbsence(bucket, path, request);
    if (failureOf(error)?.status !== 416) throw error;
  } finally {
    openReads--;
    ahead?.close();
  }
  if (reader.info) return;

  // The range is empty or lies beyond the end, so no answer has described the object.
  const info = await bucket.head(key, request);
  if (!info) throw version === undefined ? await explainAbsence(bucket, path, request) : reader.stale();
  reader.pin(info);
  if (start < Math.min(request.end, info.size)) throw reader.stale();
  announce(info);
}

/** A consumer may move a chunk's memory to a worker, which must not take later chunks with it. */
function unshared(chunk: Buffer): Buffer {
  if (chunk.byteOffset + chunk.length === chunk.buffer.byteLength) return chunk;
  const copy = Buffer.allocUnsafeSlow(chunk.length);
  copy.set(chunk);
  return copy;
}

async function explainAbsence(bucket: Bucket, path: string, { signal }: ReadRequest): Promise<FileSystemError> {
  const found = await hasChildren(bucket, path, { signal }).catch(ignoring('EACCES'));
  return found ? notAFile(bucket.uriOf(path.slice(1))) : missing(bucket, path);
}

function notAFile(uri: string): FileSystemError {
  return new FileSystemError('EISDIR', uri, 'it is a directory; list it instead');
}
