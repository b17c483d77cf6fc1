import { type Configuration, messageOf } from '@plugfs/fs-core/plugin';
import { Refusal } from '../failures.js';

export const STORAGE_RESOURCE = 'https://storage.azure.com/';
export const STORAGE_SCOPE = `${STORAGE_RESOURCE}.default`;

const RENEW_AHEAD = 5 * 60_000;

export interface AccessToken {
  token: string;
  expiresOnTimestamp: number;
}

/** The shape of every credential in `@azure/identity`. */
export interface TokenCredential {
  getToken(scopes: string | string[], options?: { abortSignal?: AbortSignal }): Promise<AccessToken | null>;
}

export type TokenSource = (signal: AbortSignal) => Promise<AccessToken | null>;

/** Keeps one token for all requests, and renews it before it expires. */
export class Tokens {
  readonly #source: TokenSource;
  readonly #origin: string;
  readonly #config: Configuration;
  #current: (AccessToken & { renewAt: number }) | undefined;
  #renewal: { token: Promise<AccessToken>; waiting: number; abandon: AbortController } | undefined;

  constructor(source: TokenSource, origin: string, config: Configuration) {
    this.#source = source;
    this.#origin = origin;
    this.#config = config;
  }

  async get(signal: AbortSignal): Promise<AccessToken> {
    const current = this.#current;
    if (current && Date.now() < current.renewAt) return current;
    try {
      return await this.#joinRenewal(signal);
    } catch (error) {
      // A token service that is down does no harm while the old token lasts.
      if (!current || Date.now() >= current.expiresOnTimestamp) throw error;
      current.renewAt = Math.min(Date.now() + 30_000, current.expiresOnTimestamp);
      return current;
    }
  }

  /** Azure turned this token down, so the next request asks for another. */
  forget(token: string): void {
    if (this.#current?.token === token) this.#current = undefined;
  }

  /** All callers share one request for a token, which ends when the last of them gives up. */
  #joinRenewal(signal: AbortSignal): Promise<AccessToken> {
    signal.throwIfAborted();
    this.#renewal ??= this.#startRenewal();
    const renewal = this.#renewal;
    renewal.waiting++;
    return new Promise<AccessToken>((resolve, reject) => {
      const leave = () => {
        if (--renewal.waiting === 0) renewal.abandon.abort();
        reject(signal.reason);
      };
      signal.addEventListener('abort', leave, { once: true });
      renewal.token.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
    });
  }

  #startRenewal() {
    const abandon = new AbortController();
    const end = () => {
      if (this.#renewal?.abandon === abandon) this.#renewal = undefined;
    };
    abandon.signal.addEventListener('abort', end);
    return { token: this.#fetch(abandon.signal).finally(end), waiting: 0, abandon };
  }

  async #fetch(signal: AbortSignal): Promise<AccessToken> {
    try {
      const fresh = await this.#source(signal);
      if (!fresh?.token) throw new Error('it returned none');
      this.#config.conceal(fresh.token);
      const { token, expiresOnTimestamp } = fresh;
      const renewAt = expiresOnTimestamp - Math.min(RENEW_AHEAD, (expiresOnTimestamp - Date.now()) / 2);
      this.#current = { token, expiresOnTimestamp, renewAt };
      return this.#current;
    } catch (error) {
      const failure = error instanceof Refusal ? error.failure : ({ code: 'EACCES', retry: false } as const);
      const message = this.#config.redact(`no token from ${this.#origin}: ${messageOf(error)}`);
      throw new Refusal({ ...failure, message });
    }
  }
}
