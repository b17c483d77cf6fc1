import type { S3Credentials } from '../options.js';

/** Where a bucket's requests get their keys. */
export interface Credentials {
  /** `undefined` sends the request unsigned. */
  current(): S3Credentials | undefined | Promise<S3Credentials | undefined>;
  /** The server says that these have expired. True if `current` now gives others. */
  replace(expired: S3Credentials): boolean | Promise<boolean>;
  /** For `plugfs doctor`. */
  describe(): string;
}

const RENEW_AHEAD = 5 * 60_000;
/** Leaves a request time to arrive. */
const LAST_USE = 10_000;

/** Caches what `fetch` gives, and renews it ahead of its expiry without holding requests up. */
export class Renewing implements Credentials {
  #held?: S3Credentials;
  #renewAt = 0;
  #usableUntil = 0;
  #pending?: Promise<S3Credentials>;

  constructor(
    private readonly source: string,
    private readonly fetch: (again: boolean) => Promise<S3Credentials>,
  ) {}

  current(): S3Credentials | Promise<S3Credentials> {
    const now = Date.now();
    if (!this.#held || now >= this.#usableUntil) return this.#renew();
    if (now >= this.#renewAt) {
      // A failure is tried again halfway to the end, and reported only once the old credentials are of no use.
      this.#renewAt = (now + this.#usableUntil) / 2;
      this.#renew().catch(() => {});
    }
    return this.#held;
  }

  async replace(expired: S3Credentials): Promise<boolean> {
    const next = this.#held && differ(this.#held, expired) ? this.#held : await this.#renew();
    return differ(next, expired);
  }

  describe(): string {
    return this.source;
  }

  #renew(): Promise<S3Credentials> {
    this.#pending ??= this.fetch(this.#held !== undefined)
      .then((credentials) => this.#hold(credentials))
      .finally(() => {
        this.#pending = undefined;
      });
    return this.#pending;
  }

  #hold(credentials: S3Credentials): S3Credentials {
    const now = Date.now();
    const life = credentials.expiration ? new Date(credentials.expiration).getTime() - now : Number.POSITIVE_INFINITY;
    this.#renewAt = now + life - Math.min(RENEW_AHEAD, life / 2);
    this.#usableUntil = now + life - Math.min(LAST_USE, life / 4);
    this.#held = credentials;
    return credentials;
  }
}

export function differ(a: S3Credentials, b: S3Credentials): boolean {
  return a.accessKeyId !== b.accessKeyId || a.sessionToken !== b.sessionToken;
}
