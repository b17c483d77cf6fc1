import { pipeline, Readable, type Transform } from 'node:stream';
import { createGunzip, createInflate } from 'node:zlib';
import type { OpenFile } from '@plugfs/fs-core';
import { FileSystemError, messageOf } from '@plugfs/fs-core/plugin';

const READ_SIZE = 2 * 2 ** 20;
const READS_AHEAD = 4;
/** Past the end of a split, only the rest of its last line is wanted. */
const OVERRUN_SIZE = 64 * 2 ** 10;

type Decompressor = (options: { chunkSize: number }) => Transform;

const DECOMPRESSORS = new Map<string, Decompressor>([
  ['gz', createGunzip],
  ['gzip', createGunzip],
  ['deflate', createInflate],
]);
const UNREADABLE = new Set([
  '7z',
  'br',
  'bz2',
  'lz4',
  'lzma',
  'lzo',
  'rar',
  'snappy',
  'tgz',
  'xz',
  'zip',
  'zst',
  'zstd',
]);

/** `undefined` for a file that is not compressed. */
export function decompressorOf(uri: string): Decompressor | undefined {
  const extension = /\.(\w+)$/.exec(uri)?.[1]?.toLowerCase() ?? '';
  if (!UNREADABLE.has(extension)) return DECOMPRESSORS.get(extension);
  const readable = [...DECOMPRESSORS.keys()].map((name) => `.${name}`).join(', ');
  const problem = `cannot read .${extension} compression, only ${readable}; unpack the file, or leave it out with a glob`;
  throw new FileSystemError('ENOTSUP', uri, problem);
}

/**
 * The file from `start` on, read ahead as far as `wanted`. Unlike a stream, these requests hold a connection only while
 * they run, so the sink can always get one.
 */
export async function* storedBytes(
  file: OpenFile,
  start: number,
  wanted: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<Buffer> {
  const reads: Promise<Buffer>[] = [];
  let position = start;
  function request(length: number): void {
    const read = file.readAt(position, length, { signal });
    // It fails when its turn comes, or never if the reader has left.
    read.catch(() => {});
    reads.push(read);
    position += length;
  }
  while (true) {
    while (reads.length < READS_AHEAD && position < wanted) request(Math.min(READ_SIZE, wanted - position));
    if (reads.length === 0 && position < file.status.size) request(OVERRUN_SIZE);
    const read = reads.shift();
    if (!read) return;
    yield await read;
  }
}

export async function* decompressed(
  stored: AsyncIterable<Buffer>,
  decompressor: Decompressor,
  uri: string,
): AsyncGenerator<Buffer> {
  try {
    // A failure on either side surfaces in the iteration.
    yield* pipeline(Readable.from(stored, { objectMode: false }), decompressor({ chunkSize: 2 ** 16 }), () => {});
  } catch (cause) {
    if (cause instanceof FileSystemError) throw cause;
    const problem = `the file is cut short, damaged, or not compressed as its name says (${messageOf(cause)})`;
    throw new FileSystemError('EINVAL', uri, problem, { cause });
  }
}

/** Looks at the first `length` bytes, or fewer if that is all, and gives them back with the rest. */
export async function peek(chunks: AsyncGenerator<Buffer>, length: number): Promise<[Buffer, AsyncIterable<Buffer>]> {
  const seen: Buffer[] = [];
  let total = 0;
  while (total < length) {
    const { done, value } = await chunks.next();
    if (done) break;
    seen.push(value);
    total += value.length;
  }
  async function* all() {
    yield* seen.splice(0);
    yield* chunks;
  }
  return [Buffer.concat(seen, Math.min(total, length)), all()];
}

/** Drops `skip` bytes, then gives pieces of at most `size` that never cut a code unit of `unit` bytes in two. */
export async function* pieces(
  chunks: AsyncIterable<Buffer>,
  { skip, size, unit }: { skip: number; size: number; unit: number },
): AsyncGenerator<Buffer> {
  let odd: Buffer | undefined;
  let toSkip = skip;
  for await (const chunk of chunks) {
    const bytes = odd ? Buffer.concat([odd, chunk]) : chunk.subarray(toSkip);
    toSkip = Math.max(0, toSkip - chunk.length);
    const whole = bytes.length - (bytes.length % unit);
    for (let at = 0; at < whole; at += size) yield bytes.subarray(at, Math.min(at + size, whole));
    odd = whole < bytes.length ? bytes.subarray(whole) : undefined;
  }
  if (odd) yield odd;
}
