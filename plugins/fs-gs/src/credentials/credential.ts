import type { Configuration } from '@plugfs/fs-core/plugin';
import type { Call } from '@plugfs/fs-object-store';
import { Refusal, TokenCache, type Transport } from '@plugfs/fs-object-store/driver';
import type { GoogleAuth } from 'google-auth-library';
import { credentialKeys as keys } from '../settings/credential-keys.js';
import { tokenFailure } from './failure.js';
import { isServiceAccount } from './key.js';
import type { Source } from './source.js';

export interface Token {
  headers: Record<string, string>;
  expires?: Date | number;
  /** It replaces one that the server rejected, and has not been accepted yet. */
  onTrial?: boolean;
}

/** The one credential behind reads, writes, temporary objects and signed URLs. */
export class Credential {
  readonly #tokens = new TokenCache<Token>({ fetch: (signal) => this.#fetch(signal), expiry: (it) => it.expires });
  #replacing = false;
  #signer?: GoogleAuth;

  constructor(
    readonly source: Source,
    private readonly config: Configuration,
    private readonly transport: Transport,
  ) {}

  /** Otherwise URLs are signed through the IAM API. */
  get hasPrivateKey(): boolean {
    const { source } = this;
    return source.kind === 'key' && source.key.type === 'service_account' && !source.impersonated;
  }

  token(call: Pick<Call, 'signal'>): Token | Promise<Token> {
    return this.source.kind === 'anonymous' ? { headers: {}, onTrial: true } : this.#tokens.get(call);
  }

  /** Drops a token that the server rejected. True if a fresh one is worth a try. */
  replace(token: Token): boolean {
    this.#tokens.forget(token);
    this.#replacing = true;
    return !token.onTrial;
  }

  async sign(use: (auth: GoogleAuth) => Promise<string>): Promise<string> {
    const { source } = this;
    if (
      !source.impersonated &&
      source.kind !== 'metadata' &&
      !(source.kind === 'key' && isServiceAccount(source.key))
    ) {
      const message = `only a service account can sign a URL (credentials: ${source.name})`;
      throw new Refusal({ message, code: 'ENOTSUP', retry: false });
    }
    return this.#explaining('sign the URL', async () => {
      this.#signer ??= await this.#newAuth();
      return use(this.#signer);
    });
  }

  close(): void {
    this.#tokens.close();
  }

  /** Google's clients cache tokens by rules of their own, so each token comes from a new client. */
  #fetch(signal: AbortSignal): Promise<Token> {
    return this.#explaining('get a token', async () => {
      const { source } = this;
      const direct = source.kind === 'provider' && !source.impersonated && (await source.provider());
      const token: Token = direct
        ? { headers: { authorization: `Bearer ${direct.token}` }, expires: direct.expires }
        : await tokenOf(await this.#newAuth(signal));
      this.config.conceal(token.headers.authorization?.replace(/^\S+ /, '') ?? '');
      [token.onTrial, this.#replacing] = [this.#replacing, false];
      return token;
    });
  }

  async #newAuth(signal?: AbortSignal): Promise<GoogleAuth> {
    const { source, transport, config } = this;
    const [tokenUrl, iamUrl] = [config.get(keys.tokenUrl)?.url, config.get(keys.iamUrl)?.url];
    const { authFor } = await import('./google.js');
    return authFor(source, { transport, signal, tokenUrl, iamUrl });
  }

  #explaining<T>(what: string, work: () => Promise<T>): Promise<T> {
    return work().catch((error) => {
      throw tokenFailure(error, `cannot ${what} with ${this.source.name}`, this.config);
    });
  }
}

async function tokenOf(auth: GoogleAuth): Promise<Token> {
  const client = await auth.getClient();
  const { Authorization: authorization = '', ...others } = await client.getRequestHeaders();
  const headers = { authorization, ...others };
  // One kind of client does not tell when its token expires. Google's last for an hour.
  return { headers, expires: client.credentials.expiry_date ?? Date.now() + 30 * 60_000 };
}
