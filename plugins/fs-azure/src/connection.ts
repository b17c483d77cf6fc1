import type { Readable } from 'node:stream';
import {
  type Endpoint,
  type HttpHeaders,
  Refusal,
  type Reply,
  type TokenCache,
  Transport,
  type Watch,
} from '@plugfs/fs-object-store/driver';
import type { Account } from './account.js';
import type { Credentials } from './credentials/choose.js';
import type { AccessToken } from './credentials/token-credential.js';
import { cacheTokens } from './credentials/tokens.js';
import type { Encryption } from './encryption.js';
import { failureIn, hasReason } from './failures.js';
import { transferSettings } from './settings/transfer.js';
import { signWithKey } from './shared-key.js';
import { blobPath, containerPath, withQuery } from './urls.js';

/** Of the REST API. */
const VERSION = '2026-04-06';

/** Those that are `undefined` are not sent. */
export type Fields = Record<string, string | number | undefined>;

export interface BlobRequest {
  method: 'GET' | 'HEAD' | 'PUT' | 'POST' | 'DELETE';
  /** Below the endpoint, as from `pathOf`. */
  path: string;
  query?: Fields;
  /** Names are in lower case, but for those of metadata. */
  headers?: Fields;
  body?: string | Uint8Array | Readable;
  streamed?: boolean;
  /** The one status that means success. Default: 201 for a PUT, 202 for a DELETE, else 200 or 206. */
  status?: number;
  /** In place of our own SAS. */
  sas?: string;
  /** For the Data Lake API. */
  dfs?: boolean;
}

/** Sends the requests for one container, with its credentials and its encryption. */
export class Connection {
  readonly tokens: TokenCache<AccessToken> | undefined;
  readonly #transport: Transport;
  readonly #common: HttpHeaders;
  /** The container has turned down an encryption scope other than its own. */
  #scopeIsFixed = false;

  constructor(
    readonly account: Account,
    readonly endpoint: Endpoint,
    readonly credentials: Credentials,
    readonly encryption: Encryption,
  ) {
    this.#transport = new Transport({ timeout: account.get(transferSettings.timeout) });
    const { tokenSource, origin } = credentials;
    this.tokens = tokenSource && cacheTokens(tokenSource, origin, account.config, this.#transport);
    const userAgent = `${account.get(transferSettings.userAgent) ?? ''} plugfs`.trim();
    this.#common = { 'x-ms-version': VERSION, 'user-agent': userAgent };
  }

  /** Without a key, that of the container. */
  pathOf(key?: string, container = this.account.container): string {
    return `/${containerPath(container)}${key === undefined ? '' : `/${blobPath(key)}`}`;
  }

  /** Sends a request once. Any answer but success is a `Refusal`; a redirect too, as it could lead credentials astray. */
  async send(request: BlobRequest, call: Watch): Promise<Reply> {
    const { method, body, streamed } = request;
    const token = this.tokens && (await this.tokens.get(call));
    const { path, headers } = this.sign(
      { ...request, headers: { ...this.#common, ...lengthOf(request), ...request.headers } },
      token,
    );
    const origin = request.dfs ? this.endpoint.origin.replace('.blob.', '.dfs.') : this.endpoint.origin;
    // A proxy would see these secrets unencrypted.
    const direct = !this.endpoint.secure && Boolean(token ?? this.encryption.keyHeaders);
    const reply = await this.#transport.send({ origin, method, path, headers, body, streamed, direct }, call);
    call.alive?.();
    const expected = request.status ?? (method === 'PUT' ? 201 : method === 'DELETE' ? 202 : 200);
    if (reply.status === expected || (streamed && reply.status === 206)) return reply;

    reply.stream?.destroy();
    const failure = await failureIn(reply);
    if (!token || reply.status !== 401) throw new Refusal(failure);
    this.tokens?.forget(token);
    throw new Refusal({ ...failure, retry: 'transient' });
  }

  /** The path with its query, and the headers with the credentials: also for a request within a batch. */
  sign(request: BlobRequest, token: AccessToken | undefined): { path: string; headers: HttpHeaders } {
    const { key, sas } = this.credentials;
    const query = Object.entries(defined(request.query)).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    const path = withQuery(this.endpoint.path + request.path, [...query, request.sas ?? sas].filter(Boolean).join('&'));
    const headers = defined(request.headers);
    headers['x-ms-date'] = new Date().toUTCString();
    if (token) headers.authorization = `Bearer ${token.token}`;
    if (key) headers.authorization = signWithKey(key, request.method, path, headers);
    return { path, headers };
  }

  /** Sends a read with our encryption key, and again without it if the blob was written without one. */
  read(request: BlobRequest, call: Watch): Promise<Reply> {
    const { keyHeaders } = this.encryption;
    if (!keyHeaders) return this.send(request, call);
    return this.send({ ...request, headers: { ...request.headers, ...keyHeaders } }, call).catch((error: unknown) => {
      if (!hasReason(error, 'BlobDoesNotUseCustomerSpecifiedEncryption')) throw error;
      return this.send(request, call);
    });
  }

  /**
   * Sends a PUT with the configured encryption, else with the scope of a copy's source if the container allows that.
   * It may take two tries, so `body` is a function.
   */
  async write(
    request: Omit<BlobRequest, 'method' | 'body'> & { body?(): BlobRequest['body']; sourceScope?: string },
    call: Watch,
  ): Promise<Reply> {
    const { keyHeaders, scope } = this.encryption;
    const inherited = keyHeaders || scope || this.#scopeIsFixed ? undefined : request.sourceScope || undefined;
    const headers = { ...keyHeaders, 'x-ms-encryption-scope': scope ?? inherited, ...request.headers };
    try {
      return await this.send({ ...request, method: 'PUT', headers, body: request.body?.() }, call);
    } catch (error) {
      if (!inherited || !hasReason(error, 'RequestForbiddenByContainerEncryptionPolicy')) throw error;
      this.#scopeIsFixed = true;
      this.account.config.warn(`copies into ${this.account.container} get its encryption scope; it allows no other`);
      return this.write(request, call);
    }
  }

  close(): void {
    this.tokens?.close();
    this.#transport.close();
  }
}

/** The length is signed, so it cannot be left to the transport. */
function lengthOf({ body }: BlobRequest): Fields {
  return { 'content-length': typeof body === 'string' ? Buffer.byteLength(body) : undefined };
}

function defined(fields: Fields = {}): Record<string, string> {
  const result: Record<string, string> = {};
  for (const name in fields) if (fields[name] !== undefined) result[name] = String(fields[name]);
  return result;
}
