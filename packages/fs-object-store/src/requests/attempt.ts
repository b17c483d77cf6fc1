import { abortError, type Lanes, onAbort } from '@plugfs/fs-core/plugin';
import type { Call } from '../driver.js';
import { RequestFailure } from './failures.js';

/** On whose behalf a request is made. */
export interface Caller {
  signal?: AbortSignal;
  /** For requests that move a file's bytes. */
  lanes?: Lanes;
  /** For requests that prevent litter: the signal does not stop them, and only shortens the wait for a silent server. */
  cleanup?: boolean;
}

const CLEANUP_PATIENCE = 2000;
const MAX_DELAY = 2 ** 31 - 1;

/** One try at one request, which fails when the server stays silent for too long. */
export class Attempt implements Call {
  readonly #controller = new AbortController();
  readonly #unlisten: () => void;
  #timer: NodeJS.Timeout | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;
  #waiting = false;

  constructor(
    readonly attempt: number,
    uri: string,
    timeout: number,
    { signal, cleanup }: Caller,
  ) {
    this.#watch(timeout);
    this.#unlisten = onAbort(signal, (fired) =>
      cleanup ? this.#watch(Math.min(timeout || Infinity, CLEANUP_PATIENCE)) : this.abort(abortError(uri, fired)),
    );
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  readonly alive = (): void => void this.#timer?.refresh();

  /** Waits for the server. Only time spent here counts as silence, and the driver need not heed the signal at once. */
  wait<T>(work: () => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.signal.aborted) return reject(this.signal.reason);
      this.#interrupt = reject;
      this.#waiting = true;
      this.alive();
      work().then((value) => {
        this.#waiting = false;
        resolve(value);
      }, reject);
    });
  }

  abort(reason?: unknown): void {
    this.#interrupt?.(reason);
    this.#controller.abort(reason);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#unlisten();
  }

  #watch(timeout: number): void {
    clearTimeout(this.#timer);
    if (!(timeout > 0)) return;
    const expire = () => {
      const message = `the server was silent for ${timeout} ms`;
      if (this.#waiting) this.abort(new RequestFailure({ message, code: 'ETIMEDOUT', retry: 'transient' }));
    };
    this.#timer = setTimeout(expire, Math.min(timeout, MAX_DELAY));
  }
}
