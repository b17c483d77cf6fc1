import { createHash, hash as hashAtOnce } from 'node:crypto';
import { Readable } from 'node:stream';
import type { PluginContext } from '@plugfs/fs-core/plugin';
import type { Call, Payload } from '../driver.js';
import { recycle, SLAB_SIZE, takeSlab } from '../slabs.js';
import { SpillFile } from './spill-file.js';

/** Every writer may hold this much outside the budget, so that small files never touch the disk. */
const ALLOWANCE = 16 * 1024;

/** The bytes of one part: in memory as far as the budget goes, and the rest in a spill file. */
export class PartBuffer implements Payload {
  size = 0;
  readonly #slabs: Buffer[] = [];
  readonly #digests = new Map<string, Promise<Buffer>>();
  /** A request that was given up may still be reading the slabs. */
  #mayBeInUse = false;
  #inMemory = 0;
  #capacity = 0;
  #reserved = 0;
  #spill: SpillFile | undefined;

  /** `expected` is how large the part will probably get, if that is known. */
  constructor(
    private readonly context: Pick<PluginContext, 'memory' | 'tempDirs'>,
    private readonly uri: string,
    private readonly expected = 0,
  ) {}

  /** Takes as much as memory can be had for, and returns how much that was. */
  append(data: Uint8Array): number {
    let taken = 0;
    while (taken < data.length && !this.#spill && (this.#inMemory < this.#capacity || this.#grow())) {
      const slab = this.#slabs.at(-1) as Buffer;
      const room = this.#capacity - this.#inMemory;
      const count = Math.min(room, data.length - taken);
      slab.set(count === data.length ? data : data.subarray(taken, taken + count), slab.length - room);
      this.#inMemory += count;
      taken += count;
    }
    this.#grew(taken);
    return taken;
  }

  async spill(data: Uint8Array): Promise<void> {
    this.#spill ??= new SpillFile(this.context.tempDirs, this.uri);
    await this.#spill.append(data);
    this.#grew(data.length);
  }

  /** Hands the part to a request. */
  lend(call: Call): Payload {
    if (call.onAbort) call.onAbort(() => (this.#mayBeInUse = true));
    else this.#mayBeInUse = true;
    return this;
  }

  body(call: Call, from = 0): Buffer | Readable {
    const [only = Buffer.alloc(0), second] = this.#slabs;
    if (!second && !this.#spill) return only.subarray(from, this.size);
    const chunks = this.chunks();
    async function* paced(): AsyncIterable<Buffer> {
      let skip = from;
      for await (const chunk of chunks) {
        call.alive();
        if (skip < chunk.length) yield chunk.subarray(skip);
        skip = Math.max(0, skip - chunk.length);
      }
    }
    // A failure shows in the request. The stream must not also throw it where nobody listens.
    return Readable.from(paced(), { objectMode: false }).on('error', () => {});
  }

  async *chunks(): AsyncIterable<Buffer> {
    yield* this.#filledSlabs();
    if (this.#spill) yield* this.#spill.chunks();
  }

  digest(algorithm: string): Promise<Buffer> {
    const digest = this.#digests.get(algorithm) ?? this.#hash(algorithm);
    this.#digests.set(algorithm, digest);
    return digest;
  }

  async dispose(): Promise<void> {
    if (!this.#mayBeInUse) this.#slabs.splice(0).forEach(recycle);
    this.context.memory.release(this.#reserved);
    this.#reserved = 0;
    await this.#spill?.close();
  }

  async #hash(algorithm: string): Promise<Buffer> {
    const slabs = this.#filledSlabs();
    if (slabs.length === 1 && !this.#spill) return hashAtOnce(algorithm, slabs[0] as Buffer, 'buffer');
    const hash = createHash(algorithm);
    for (const slab of slabs) hash.update(slab);
    if (this.#spill) for await (const chunk of this.#spill.chunks()) hash.update(chunk);
    return hash.digest();
  }

  #filledSlabs(): Buffer[] {
    const unused = this.#capacity - this.#inMemory;
    return this.#slabs.map((slab, index) =>
      index < this.#slabs.length - 1 ? slab : slab.subarray(0, slab.length - unused),
    );
  }

  #grow(): boolean {
    const missing = this.expected - this.#capacity;
    const size = Math.min(SLAB_SIZE, missing > 0 ? missing : Math.max(ALLOWANCE, 3 * this.#capacity));
    if (this.#capacity + size > ALLOWANCE) {
      if (!this.context.memory.tryReserve(size)) return false;
      this.#reserved += size;
    }
    this.#slabs.push(takeSlab(size));
    this.#capacity += size;
    return true;
  }

  #grew(count: number): void {
    this.size += count;
    if (this.#digests.size > 0) this.#digests.clear();
  }
}
