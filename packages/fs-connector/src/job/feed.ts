import { invalid, show } from '../options.js';
import type { Batch, Source, SourceContext } from './types.js';

/** A source whose next batch can be waited for with a time limit, so that checkpoints go on while it is silent. */
export class Feed<Record, Position> {
  readonly #closed = new AbortController();
  readonly #batches: AsyncIterator<Batch<Record, Position>>;
  #asked?: Promise<IteratorResult<Batch<Record, Position>>>;
  #answered = false;
  #wake = () => {};

  constructor(source: Source<Record, Position>, position: Position | undefined, context: SourceContext) {
    const batches = source.read(position, { ...context, signal: this.#closed.signal });
    if (!batches?.[Symbol.asyncIterator]) throw invalid('source.read must be an async generator: `async *read() {}`');
    this.#batches = batches[Symbol.asyncIterator]();
  }

  async next(patience: number, stop: AbortSignal | undefined): Promise<Batch<Record, Position> | 'silent' | 'ended'> {
    const asked = this.#asked ?? this.#ask();
    if (!this.#answered && !stop?.aborted) await this.#sleep(patience, stop);
    if (!this.#answered) return 'silent';
    this.#asked = undefined;
    const { done, value } = await asked;
    if (done) return 'ended';
    if (Array.isArray(value?.records) && value.position !== undefined) return value;
    throw invalid(`a source must yield { records: [...], position }, not ${show(value)}`);
  }

  async close(): Promise<void> {
    this.#closed.abort();
    const closing = Promise.resolve(this.#batches.return?.());
    // A generator cannot return before its pending `next`, which may never come if it ignores the signal.
    if (this.#asked && !this.#answered) closing.catch(() => {});
    else await closing;
  }

  #ask(): Promise<IteratorResult<Batch<Record, Position>>> {
    const answer = () => {
      this.#answered = true;
      this.#wake();
    };
    this.#answered = false;
    this.#asked = Promise.resolve(this.#batches.next());
    this.#asked.then(answer, answer);
    return this.#asked;
  }

  /** `Promise.race` would pile up reactions on a source that stays silent for days. */
  #sleep(milliseconds: number, stop: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        stop?.removeEventListener('abort', wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      stop?.addEventListener('abort', wake);
      this.#wake = wake;
    });
  }
}
