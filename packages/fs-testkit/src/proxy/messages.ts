import type { IncomingHttpHeaders } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Streams, until someone calls `readBody` or puts other bytes in its place. */
export type Body = string | Uint8Array | AsyncIterable<Uint8Array>;

export interface Outgoing {
  method: string;
  /** Path and query, exactly as they were sent. */
  url: string;
  /** Names are lower case. */
  headers: IncomingHttpHeaders;
  body?: Body;
}

export interface RequestLine extends Omit<Outgoing, 'body'> {
  /** Still percent-encoded, and never normalised. */
  path: string;
  query: URLSearchParams;
}

export interface ProxyRequest extends RequestLine {
  body?: Body;
  /** Fires when the client has gone or has its reply. */
  signal: AbortSignal;
}

export interface Reply {
  status: number;
  headers?: IncomingHttpHeaders;
  body?: Body;
}

/** `next` passes the request on, with any changes, to older rules and then the server. */
export type Handler = (
  request: ProxyRequest,
  next: (changes?: Partial<Outgoing>) => Promise<Reply>,
) => Reply | Promise<Reply>;

/** Thrown by a handler or a body, it closes the client's connection without another word. */
export class Hangup extends Error {}

/** The whole body of a request or a reply, which can still be passed on afterwards. */
export async function readBody(message: { body?: Body }): Promise<Buffer> {
  const bytes = await buffer(chunksOf(message.body));
  message.body = bytes;
  return bytes;
}

export async function* chunksOf(body: Body = ''): AsyncGenerator<Uint8Array> {
  if (isStreamed(body)) yield* body;
  else if (body.length > 0) yield typeof body === 'string' ? Buffer.from(body) : body;
}

export function isStreamed(body: Body): body is AsyncIterable<Uint8Array> {
  return typeof body !== 'string' && !(body instanceof Uint8Array);
}

export function requestLine({ method, url, headers }: Outgoing): RequestLine {
  const [path = '', ...query] = url.split('?');
  return { method, url, headers, path, query: new URLSearchParams(query.join('?')) };
}
