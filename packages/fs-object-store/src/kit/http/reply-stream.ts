/** With this many chunks unread, the download waits for its consumer. */
const HIGH_WATER_MARK = 2;

/** The body of a download. */
export interface ReplyStream extends AsyncIterable<Buffer> {
  /** Gives up the rest, and with it the connection. */
  destroy(): void;
}

/** Hands chunks from a connection to one consumer. A `Readable` costs more, which a small read would feel. */
export class ChunkQueue implements ReplyStream, AsyncIterableIterator<Buffer> {
  readonly #chunks: Buffer[] = [];
  #outcome: 'complete' | { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(private readonly source: { resume(): void; abandon(): void }) {}

  /** False if the source should pause. */
  push(chunk: Buffer): boolean {
    this.#chunks.push(chunk);
    this.#wake?.();
    return this.#chunks.length < HIGH_WATER_MARK;
  }

  end(): void {
    this.#outcome ??= 'complete';
    this.#wake?.();
  }

  /** The consumer gets the chunks that came before. */
  fail(error: unknown): void {
    this.#outcome ??= { error };
    this.#wake?.();
  }

  destroy(): void {
    this.#chunks.length = 0;
    this.end();
    this.source.abandon();
  }

  async next(): Promise<IteratorResult<Buffer>> {
    if (this.#chunks.length === 0 && !this.#outcome) this.source.resume();
    while (this.#chunks.length === 0 && !this.#outcome) await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#wake = undefined;
    const value = this.#chunks.shift();
    if (value) return { done: false, value };
    if (typeof this.#outcome === 'object') throw this.#outcome.error;
    return { done: true, value };
  }

  async return(): Promise<IteratorResult<Buffer>> {
    this.destroy();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
