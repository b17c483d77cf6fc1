import { type Configuration, onAbort } from '@plugfs/fs-core/plugin';
import type { GoogleAuth } from 'google-auth-library';
import { Refusal } from '../refusal.js';
import { keys, silenceAllowed } from '../settings.js';
import { tokenFailure } from './failure.js';
import { isServiceAccount } from './key.js';
import type { AccessToken, Source, TokenProvider } from './source.js';

const RENEW_AHEAD = 60_000;

type Headers = Record<string, string>;

/** The right to send one request. */
export interface Grant {
  headers: Headers;
  accepted(): void;
  /** Drops the token. True if a fresh one is worth a try. */
  rejected(): boolean;
}

/** Gives tokens, and keeps each until it expires. */
interface Issuer {
  headers(): Promise<Headers>;
  auth?: GoogleAuth;
}

interface Login {
  issuer: Promise<Issuer>;
  /** It replaces a rejected login, and has not been accepted yet. */
  onTrial: boolean;
}

const ANONYMOUS: Grant = { headers: {}, accepted() {}, rejected: () => false };

/** The one credential behind reads, writes, temporary objects and signed URLs. */
export class Credential {
  readonly #source: Source;
  readonly #config: Configuration;
  readonly #closing = new AbortController();
  #login?: Login;
  #lastAuthorization?: string;

  constructor(source: Source, config: Configuration) {
    this.#source = source;
    this.#config = config;
  }

  get source(): string {
    return this.#source.name;
  }

  async grant(signal: AbortSignal): Promise<Grant> {
    if (this.#source.kind === 'anonymous') return ANONYMOUS;
    const login = this.#currentLogin();
    const headers = await this.#ask('get a token', signal, async () => (await login.issuer).headers());
    this.#conceal(headers.Authorization);
    return {
      headers,
      accepted: () => {
        login.onTrial = false;
      },
      rejected: () => {
        if (this.#login === login) this.#logIn(true);
        return !login.onTrial;
      },
    };
  }

  async sign(signal: AbortSignal, use: (auth: GoogleAuth) => Promise<string>): Promise<string> {
    const source = this.#source;
    if (source.kind !== 'metadata' && !(source.kind === 'key' && isServiceAccount(source.key))) {
      const message = `only a service account can sign a URL (credentials: ${source.name})`;
      throw new Refusal({ message, code: 'ENOTSUP', retry: false });
    }
    return this.#ask('sign the URL', signal, async () => use((await this.#currentLogin().issuer).auth as GoogleAuth));
  }

  close(): void {
    this.#closing.abort();
  }

  #currentLogin(): Login {
    return this.#login ?? this.#logIn(false);
  }

  #logIn(onTrial: boolean): Login {
    const login = { issuer: this.#newIssuer(), onTrial };
    login.issuer.catch(() => {
      if (this.#login === login) this.#login = undefined;
    });
    this.#login = login;
    return login;
  }

  async #newIssuer(): Promise<Issuer> {
    const [source, config] = [this.#source, this.#config];
    if (source.kind === 'provider') return providerIssuer(source.provider);
    const { authFromKey, authFromMetadata } = await import('./google.js');
    const requests = { url: config.get(keys.tokenUrl), timeout: silenceAllowed(config), signal: this.#closing.signal };
    const auth =
      source.kind === 'key'
        ? authFromKey(source.key, requests)
        : await authFromMetadata(source.kind === 'metadata' && source.detect, requests);
    return { auth, headers: () => auth.getRequestHeaders() };
  }

  /** Many calls wait for one token, so a call that gives up stops waiting and leaves the request to the others. */
  #ask<T>(what: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const unlisten = onAbort(signal, () => reject(signal.reason));
      work()
        .then(resolve, (error) => reject(tokenFailure(error, `cannot ${what} with ${this.source}`, this.#config)))
        .finally(unlisten);
    });
  }

  #conceal(authorization: string | undefined): void {
    if (!authorization || authorization === this.#lastAuthorization) return;
    this.#lastAuthorization = authorization;
    this.#config.conceal(authorization.replace(/^\S+ /, ''));
  }
}

function providerIssuer(provider: TokenProvider): Issuer {
  let current: AccessToken | undefined;
  let pending: Promise<AccessToken> | undefined;
  const renew = async () => {
    const fresh = await provider();
    if (typeof fresh?.token !== 'string' || !/^[!-~]+$/.test(fresh.token)) {
      const message = 'the credentials option of gs() must give { token, expires }, with a token free of spaces';
      throw new Refusal({ message, code: 'ERR_CONFIG', retry: false });
    }
    return fresh;
  };
  return {
    async headers() {
      if (!current || (current.expires && Number(current.expires) - Date.now() < RENEW_AHEAD)) {
        pending ??= renew().finally(() => {
          pending = undefined;
        });
        current = await pending;
      }
      return { Authorization: `Bearer ${current.token}` };
    },
  };
}
