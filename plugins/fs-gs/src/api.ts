import type { Configuration } from '@plugfs/fs-core/plugin';
import type { Attributes, Call } from '@plugfs/fs-object-store';
import {
  type HttpHeaders,
  type HttpRequest,
  Refusal,
  type Reply,
  type Transport,
} from '@plugfs/fs-object-store/driver';
import type { Credential } from './credentials/credential.js';
import { Encryption } from './encryption.js';
import type { StorageEndpoint } from './endpoint.js';
import { failureOf, oddAnswer } from './refusal.js';
import { RequesterPays } from './requester-pays.js';
import { commonHeaders } from './settings/connection.js';
import { keys } from './settings/keys.js';

export type Query = Record<string, string | number | undefined>;

export interface ApiRequest extends Partial<Pick<HttpRequest, 'headers' | 'body' | 'streamed'>> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  /** Those that may bill us for it. */
  buckets: readonly string[];
  query?: Query;
  json?: object;
  /** A status besides 2xx that is no refusal. */
  accept?: number;
}

/**
 * One authorised attempt at a request. It does not go through Google's client, which cannot abort a request,
 * replaces `{{projectId}}` in names, and drops the metadata of a compose.
 */
export class Api {
  readonly servicePath: string;
  readonly encryption: Encryption;
  readonly payer: RequesterPays;
  readonly #headers: HttpHeaders;

  constructor(
    readonly config: Configuration,
    readonly endpoint: StorageEndpoint,
    readonly transport: Transport,
    readonly credential: Credential,
  ) {
    this.servicePath = `/${config.get(keys.servicePath)}`;
    this.encryption = new Encryption(config, endpoint.address);
    this.payer = new RequesterPays(config);
    this.#headers = commonHeaders(config);
  }

  async send(request: ApiRequest, call: Call): Promise<Reply> {
    const { method, buckets, json, accept, streamed, body = json && JSON.stringify(json) } = request;
    const token = await this.credential.token(call);
    const headers = {
      ...this.#headers,
      ...(json && { 'content-type': 'application/json; charset=UTF-8' }),
      ...request.headers,
      ...token.headers,
    };
    const { origin, path: root } = this.endpoint.address;
    const path = root + request.path + queryString({ ...request.query, userProject: this.payer.projectFor(buckets) });
    const reply = await this.transport.send({ origin, method, path, headers, body, streamed }, call);
    const { status } = reply;
    if (status !== 401) token.onTrial = false;
    if ((status >= 200 && status < 300) || status === accept) return reply;

    const failure = this.payer.explain({ ...failureOf(status, reply.text), retryAfter: reply.retryAfter }, buckets);
    if (status !== 401 && status !== 403) throw new Refusal(failure);
    const message = `${failure.message} (credentials: ${this.credential.source.name})`;
    if (status === 403) throw new Refusal({ ...failure, message });
    throw new Refusal({ ...failure, message, code: 'EACCES', retry: this.credential.replace(token) && 'transient' });
  }

  /** The `path` for a URL that the server gave. Its host is left out: emulators get it wrong, and tokens stay with us. */
  pathOf(location: string): string {
    const { pathname, search } = new URL(location, 'http://endpoint');
    const root = this.endpoint.address.path;
    return (pathname.startsWith(`${root}/`) ? pathname.slice(root.length) : pathname) + search;
  }

  close(): void {
    this.credential.close();
    this.transport.close();
  }
}

export function objectPath(bucket: string, key: string): string {
  return `/b/${bucket}/o/${encodeURIComponent(key)}`;
}

export function conditionOf({ ifAbsent, ifVersion }: Attributes): Query {
  return { ifGenerationMatch: ifVersion === undefined ? (ifAbsent ? 0 : undefined) : generationOf(ifVersion) };
}

/** Not even 0 may pass, which would turn "over this version" into "only if absent". */
export function generationOf(version: string): string {
  if (/^[1-9]\d{0,18}$/.test(version)) return version;
  throw new Refusal({ status: 412, message: 'no object has such a version' });
}

export function jsonOf({ text }: Reply): Record<string, unknown> {
  try {
    const value = JSON.parse(text);
    if (typeof value === 'object' && value !== null) return value;
  } catch {
    // The parser's message would quote the text.
  }
  throw oddAnswer('the answer is not JSON');
}

function queryString(query: Query): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}
