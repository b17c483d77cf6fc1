import { abortError, type Lanes, onAbort } from '@plugfs/fs-core/plugin';
import type { Clock } from '../clock.js';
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

export interface Timing {
  clock: Clock;
  /** How long the server may stay silent. 0 means for ever. */
  timeout: number;
  /** For an upload: all the bucket's uploads that are under way, which share its uplink. */
  uploads?: Set<Attempt>;
}

const ABORTED_CLEANUP_TIMEOUT = 2000;
/** How many more time-outs an upload may stay silent for while others are moving. */
const MAX_EXTENSIONS = 3;
const OWNER = Symbol('attempt');

type OwnedSignal = AbortSignal & { [OWNER]?: Attempt };

/** One try at one request, which fails when the server stays silent for too long. */
export class Attempt implements Call {
  /** Made on first use, since a signal is costly and most requests need only `onAbort`. */
  declare readonly signal: AbortSignal;
  /** How long the server had been silent, if that ended the attempt. */
  silence = 0;
  #controller: AbortController | undefined;
  #aborted: { reason: unknown } | undefined;
  readonly #listeners: ((reason: unknown) => void)[] = [];
  readonly #unlisten: () => void;
  #timer: NodeJS.Timeout | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;
  #waiting = false;
  #movedAt = -Infinity;
  #extensions = 0;

  /** An own property, for drivers that spread their call. */
  static readonly #SIGNAL = {
    enumerable: true,
    get(this: Attempt): AbortSignal {
      if (this.#controller) return this.#controller.signal;
      this.#controller = new AbortController();
      if (this.#aborted) this.#controller.abort(this.#aborted.reason);
      return Object.assign(this.#controller.signal, { [OWNER]: this });
    },
  };

  /** The attempt from within which a request with this signal is made, if any. */
  static around(signal: OwnedSignal | undefined): Attempt | undefined {
    return signal?.[OWNER];
  }

  constructor(
    readonly attempt: number,
    uri: string,
    { signal, cleanup }: Caller,
    private readonly timing: Timing,
  ) {
    Object.defineProperty(this, 'signal', Attempt.#SIGNAL);
    timing.uploads?.add(this);
    this.#watch(timing.timeout);
    this.#unlisten = onAbort(signal, (fired) =>
      cleanup
        ? this.#watch(Math.min(timing.timeout || Infinity, ABORTED_CLEANUP_TIMEOUT))
        : this.abort(abortError(uri, fired)),
    );
  }

  readonly alive = (): void => {
    this.#timer?.refresh();
    if (!this.timing.uploads) return;
    this.#movedAt = this.timing.clock.now();
    this.#extensions = 0;
  };

  /** Waits for the server. Only time spent here counts as silence, and the driver need not heed the signal at once. */
  wait<T>(work: () => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.#aborted) return reject(this.#aborted.reason);
      this.#interrupt = reject;
      this.#waiting = true;
      this.#timer?.refresh();
      work().then((value) => {
        this.#waiting = false;
        resolve(value);
      }, reject);
    });
  }

  onAbort(listener: (reason: unknown) => void): void {
    if (this.#aborted) listener(this.#aborted.reason);
    else this.#listeners.push(listener);
  }

  abort(reason: unknown = new DOMException('This operation was aborted', 'AbortError')): void {
    if (this.#aborted) return;
    this.#aborted = { reason };
    this.#interrupt?.(reason);
    for (const listener of this.#listeners.splice(0)) listener(reason);
    this.#controller?.abort(reason);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.timing.uploads?.delete(this);
    this.#unlisten();
  }

  #watch(timeout: number): void {
    clearTimeout(this.#timer);
    if (timeout > 0) this.#timer = this.timing.clock.setTimeout(() => this.#expire(timeout), timeout);
  }

  #expire(timeout: number): void {
    if (!this.#waiting) return;
    // Buffers on the way hide an upload's progress, for the longer the more uploads share the link.
    const recently = this.timing.clock.now() - timeout / 2;
    const linkIsBusy = [...(this.timing.uploads ?? [])].some((other) => other.#movedAt > recently);
    if (linkIsBusy && this.#extensions < MAX_EXTENSIONS) {
      this.#extensions++;
      this.#timer?.refresh();
      return;
    }
    this.silence = timeout * (1 + this.#extensions);
    const message = `the server was silent for ${this.silence} ms`;
    this.abort(new RequestFailure({ message, code: 'ETIMEDOUT', retry: 'transient' }));
  }
}
