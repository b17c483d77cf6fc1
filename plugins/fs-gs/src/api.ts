import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Attributes, Call } from '@plugfs/fs-object-store';
import type { Credential } from './credentials/credential.js';
import type { Endpoint } from './endpoint.js';
import { failureOf, oddAnswer, Refusal } from './refusal.js';
import type { Body, Transport } from './transport.js';

const MAX_ERROR_BYTES = 2 ** 16;
const MAX_JSON_BYTES = 2 ** 28;

type Query = Record<string, string | number | undefined>;

export interface ApiRequest {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  path: string;
  query?: Query;
  headers?: OutgoingHttpHeaders;
  json?: object;
  body?: { pieces: Body; size: number };
  /** A status besides 2xx that is no refusal. */
  accept?: number;
}

/**
 * One authorised attempt at a request. It does not go through Google's client, which cannot abort a request,
 * replaces `{{projectId}}` in names, and drops the metadata of a compose.
 */
export class Api {
  constructor(
    readonly endpoint: Endpoint,
    readonly transport: Transport,
    readonly credential: Credential,
  ) {}

  /** The caller must read or drain the response. */
  async send(request: ApiRequest, call: Call): Promise<IncomingMessage> {
    const { method, json, accept } = request;
    const { pieces, size } = request.body ?? encode(json);
    const grant = await this.credential.grant(call.signal);
    const headers = {
      'user-agent': 'plugfs',
      ...(json && { 'content-type': 'application/json; charset=UTF-8' }),
      ...(method !== 'GET' && { 'content-length': size }),
      ...request.headers,
      ...grant.headers,
    };
    const path = request.path + queryString(request.query);
    const response = await this.transport.send({ method, path, headers, body: pieces, signal: call.signal });
    const status = response.statusCode ?? 0;
    if (status !== 401) grant.accepted();
    if ((status >= 200 && status < 300) || status === accept) return response;

    const failure = failureOf(status, await readText(response, MAX_ERROR_BYTES, call));
    if (status !== 401 && status !== 403) throw new Refusal(failure);
    const message = `${failure.message} (credentials: ${this.credential.source})`;
    if (status === 403) throw new Refusal({ ...failure, message });
    throw new Refusal({ ...failure, message, code: 'EACCES', retry: grant.rejected() && 'transient' });
  }

  async json(request: ApiRequest, call: Call): Promise<Record<string, unknown>> {
    return readJson(await this.send(request, call), call);
  }

  /** For requests whose answer says nothing. */
  async perform(request: ApiRequest, call: Call): Promise<void> {
    await drain(await this.send(request, call), call);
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
  if (ifVersion === undefined) return { ifGenerationMatch: ifAbsent ? 0 : undefined };
  // Not even 0 may pass, which would turn "over this version" into "only if absent".
  if (!isGeneration(ifVersion)) throw new Refusal({ status: 412, message: 'no object has such a version' });
  return { ifGenerationMatch: ifVersion };
}

export function isGeneration(version: string): boolean {
  return /^[1-9]\d{0,18}$/.test(version);
}

export async function readJson(response: IncomingMessage, call: Call): Promise<Record<string, unknown>> {
  const text = await readText(response, MAX_JSON_BYTES, call);
  try {
    const value = JSON.parse(text);
    if (typeof value === 'object' && value !== null) return value;
  } catch {
    // The parser's message would quote the text.
  }
  throw oddAnswer('the answer is not JSON');
}

/** Frees the connection for the next request. */
export async function drain(response: IncomingMessage, call: Call): Promise<void> {
  await readText(response, MAX_ERROR_BYTES, call);
}

async function readText(response: IncomingMessage, limit: number, call: Call): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    call.alive();
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks).toString();
}

function encode(json: object | undefined): { pieces: Body; size: number } {
  if (!json) return { pieces: [], size: 0 };
  const bytes = Buffer.from(JSON.stringify(json));
  return { pieces: [bytes], size: bytes.length };
}

function queryString(query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}
