/** The bytes of every file. They are cheap to make and to check, so neither hides a difference between contenders. */
import { createCipheriv } from 'node:crypto';
import { KiB } from '../job.js';

/** A prime, so that a part which lands in the wrong place does not match. */
const PERIOD = 262_139;
const CHUNK = 64 * KiB;

const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(PERIOD));

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export function contentAt(offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length; ) filled += noise.copy(bytes, filled, (offset + filled) % PERIOD);
  return bytes;
}

/** Fresh buffers, as a file or a socket gives them: a contender that holds on to them pays for the memory. */
export async function* content(size: number): AsyncIterable<Buffer> {
  for (let offset = 0; offset < size; offset += CHUNK) yield contentAt(offset, Math.min(CHUNK, size - offset));
}

export function checkAt(offset: number, bytes: Uint8Array): void {
  for (let checked = 0; checked < bytes.length; ) {
    const start = (offset + checked) % PERIOD;
    const length = Math.min(PERIOD - start, bytes.length - checked);
    if (noise.compare(bytes, checked, checked + length, start, start + length) !== 0) {
      throw new Error(`wrong bytes in the ${length} from offset ${offset + checked}`);
    }
    checked += length;
  }
}

export async function check(chunks: Chunks, size: number, offset = 0): Promise<void> {
  let seen = 0;
  for await (const chunk of chunks) {
    checkAt(offset + seen, chunk);
    seen += chunk.length;
  }
  if (seen !== size) throw new Error(`${seen} bytes instead of ${size}`);
}
