import { abortable } from './async.js';

/** Where tokens come from. A token may be any value: a bearer token, a set of keys, a signing key. */
export interface TokenSource<T> {
  /** `signal` fires when nobody wants the token any more. `renewal` is false until one fetch has succeeded. */
  fetch(signal: AbortSignal, renewal: boolean): Promise<T>;
  /** A date, or milliseconds since 1970. `undefined` means never. */
  expiry(token: T): Date | number | undefined;
}

interface Held<T> {
  token: T;
  renewAt: number;
  usableUntil: number;
  expiry: number;
}

const RENEW_AHEAD = 5 * 60_000;
/** Leaves a request time to arrive before its token expires. */
const LAST_USE = 10_000;
const BACKGROUND_TIMEOUT = 30_000;

/** Keeps one token for all requests. It renews in the background, and keeps a valid token when renewal fails. */
export class TokenCache<T> {
  #held: Held<T> | undefined;
  #fetching: { token: Promise<T>; waiters: number; stop: AbortController } | undefined;
  #fetchedBefore = false;

  constructor(private readonly source: TokenSource<T>) {}

  /** Gives the token without a promise while one is at hand. The call's signal ends its own wait, and no other. */
  get(call?: { readonly signal?: AbortSignal }): T | Promise<T> {
    const held = this.#held;
    const now = Date.now();
    if (!held || now >= held.usableUntil) return this.#waitForToken(call?.signal);
    if (now >= held.renewAt) {
      // A failure is tried again halfway to the end, and reported only once the old token has expired.
      held.renewAt = (now + held.usableUntil) / 2;
      this.#joinFetch(AbortSignal.timeout(BACKGROUND_TIMEOUT)).catch(() => {});
    }
    return held.token;
  }

  /** The server refused this token, so the next `get` fetches another, unless a newer one is here already. */
  forget(token: T): void {
    if (this.#held?.token === token) this.#held = undefined;
  }

  /** Stops a renewal that is under way. */
  close(): void {
    this.#fetching?.stop.abort();
  }

  async #waitForToken(signal: AbortSignal | undefined): Promise<T> {
    try {
      return await this.#joinFetch(signal);
    } catch (error) {
      if (signal?.aborted || !this.#held || Date.now() >= this.#held.expiry) throw error;
      return this.#held.token;
    }
  }

  /** All callers share one fetch. It is dropped when the last of them gives up, so a hung one blocks nobody after. */
  async #joinFetch(signal: AbortSignal | undefined): Promise<T> {
    signal?.throwIfAborted();
    if (!this.#fetching) {
      const stop = new AbortController();
      this.#fetching = { token: this.#fetch(stop.signal), waiters: 0, stop };
    }
    const fetching = this.#fetching;
    fetching.waiters++;
    try {
      return await abortable(signal, fetching.token);
    } finally {
      if (--fetching.waiters === 0) {
        this.#fetching = undefined;
        if (signal?.aborted) fetching.stop.abort();
      }
    }
  }

  async #fetch(signal: AbortSignal): Promise<T> {
    const token = await this.source.fetch(signal, this.#fetchedBefore);
    const stated = this.source.expiry(token);
    const expiry = stated === undefined || Number.isNaN(Number(stated)) ? Infinity : Number(stated);
    const life = expiry - Date.now();
    const renewAt = expiry - Math.min(RENEW_AHEAD, life / 2);
    this.#fetchedBefore = true;
    // A fetch that was dropped may end late, and must not replace a newer token.
    if (!signal.aborted || !this.#held) {
      this.#held = { token, expiry, renewAt, usableUntil: Math.min(expiry - Math.min(LAST_USE, life / 4), expiry) };
    }
    return token;
  }
}
