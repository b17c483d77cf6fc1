import { onAbort } from '@plugfs/fs-core/plugin';
import type { Bucket } from '../bucket.js';
import type { Range } from '../driver.js';
import { DEFAULT_READ_BUFFER } from '../options.js';
import type { FetchOptions, ObjectReader } from './object-reader.js';

const MAX_RANGE = 4 * 2 ** 20;
/** For one read. More would make it little faster, and raise the peak of the process. */
const SHARE_OF_BUDGET = 5 / 8;
/** Requests cost money, so ranges grow as a read goes on: each is at least this fraction of the bytes before it. */
const GROWTH = 1 / 16;
/** They stop growing where fewer than this many would fit into the largest window. */
const MIN_PARALLEL = 16;
/** A consumer that has never had to wait still gets this many ranges fetched ahead. */
const MIN_AHEAD = 2;
/** With no memory to spare, a read takes this much in one request before it asks the budget again. */
const UNBUFFERED_RANGE = 32 * 2 ** 20;

/** Fetches what follows a read's first request: in parallel ranges, further ahead each time the consumer has to wait. */
export class ReadAhead {
  readonly #queue: Prefetch[] = [];
  readonly #stop = new AbortController();
  readonly #unlisten: () => void;
  readonly #concurrency: number;
  readonly #minRange: number;
  readonly #maxWindow: number;
  readonly #maxGrowth: number;
  readonly #length: number;
  #window: number;
  #reserved = 0;

  constructor(
    private readonly bucket: Bucket,
    private readonly reader: ObjectReader,
    private readonly rest: Range,
    private readonly caller: FetchOptions & { eager?: boolean },
  ) {
    const { readBufferSize = DEFAULT_READ_BUFFER, readConcurrency = 24 } = bucket.options;
    this.#concurrency = readConcurrency;
    this.#minRange = Math.min(2 * readBufferSize, MAX_RANGE);
    this.#maxWindow = Math.min(readConcurrency * MAX_RANGE, bucket.context.memory.limit * SHARE_OF_BUDGET);
    this.#window = Math.min(caller.eager ? Infinity : 8 * this.#minRange, this.#maxWindow);
    this.#maxGrowth = Math.min(this.#maxWindow / Math.min(readConcurrency, MIN_PARALLEL), MAX_RANGE);
    this.#length = rest.end - rest.start;
    this.#unlisten = onAbort(caller.signal, ({ reason }) => this.#stop.abort(reason));
  }

  /** Starts as many ranges as the window and the budget allow. */
  fill(): void {
    const { rest } = this;
    while (rest.start < rest.end && this.#concurrency > 1 && this.#queue.length < this.#concurrency) {
      const size = this.#nextSize();
      const room = Math.min(Math.max(this.#window, MIN_AHEAD * size), this.#maxWindow);
      if (this.#reserved + size > room || !this.#reserve(size)) return;
      const chunks = this.reader.fetch(this.#take(size), { lanes: this.caller.lanes, signal: this.#stop.signal });
      this.#queue.push(new Prefetch(size, chunks));
    }
  }

  async *chunks(): AsyncIterable<Buffer> {
    for (this.fill(); this.#queue.length > 0 || this.rest.start < this.rest.end; this.fill()) {
      const [next] = this.#queue;
      if (!next) {
        yield* this.reader.fetch(this.#take(this.#concurrency > 1 ? UNBUFFERED_RANGE : Infinity), this.caller);
        continue;
      }
      yield* next.drain();
      this.#queue.shift();
      this.#release(next.size);
      if (next.keptWaiting) this.#window = Math.min(this.#window * 4, this.#maxWindow);
    }
  }

  close(): void {
    this.#unlisten();
    if (this.#queue.length > 0) this.#stop.abort();
    this.#release(this.#reserved);
  }

  #nextSize(): number {
    const left = this.rest.end - this.rest.start;
    const share = Math.min(this.#window, this.#length) / this.#concurrency;
    const grown = Math.min((this.#length - left) * GROWTH, this.#maxGrowth);
    return Math.min(Math.floor(Math.max(this.#minRange, share, grown)), left);
  }

  #take(size: number): Range {
    const { start } = this.rest;
    this.rest.start = Math.min(start + size, this.rest.end);
    return { start, end: this.rest.start };
  }

  /** Takes more than half of the budget only while a quarter stays free, so it yields to the writer of a copy. */
  #reserve(size: number): boolean {
    const { memory } = this.bucket.context;
    const margin = this.#reserved + size > memory.limit / 2 ? Math.floor(memory.limit / 4) : 0;
    if (!memory.tryReserve(size + margin)) return false;
    if (margin > 0) memory.release(margin);
    this.#reserved += size;
    return true;
  }

  #release(size: number): void {
    this.#reserved -= size;
    this.bucket.context.memory.release(size);
  }
}

/** A range that downloads at full speed, and can be consumed while it does. */
class Prefetch {
  keptWaiting = false;
  readonly #chunks: Buffer[] = [];
  #ended: Promise<void> | undefined;
  #wake = () => {};

  constructor(
    readonly size: number,
    source: AsyncIterable<Buffer>,
  ) {
    const running = this.#collect(source);
    const end = () => {
      this.#ended = running;
      this.#wake();
    };
    running.then(end, end);
  }

  async *drain(): AsyncIterable<Buffer> {
    for (;;) {
      const chunk = this.#chunks.shift();
      if (chunk) yield chunk;
      else if (this.#ended) return await this.#ended;
      else {
        this.keptWaiting = true;
        await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    }
  }

  async #collect(source: AsyncIterable<Buffer>): Promise<void> {
    for await (const chunk of source) {
      this.#chunks.push(chunk);
      this.#wake();
    }
  }
}
