import type { Readable } from 'node:stream';
import type { ReplyStream } from './reply-stream.js';

export type HttpHeaders = Record<string, string>;

/** Whoever waits for a request. The engine's `Call` is one. */
export interface Watch {
  readonly signal: AbortSignal;
  /** If there is this, it is used in place of `signal`. */
  onAbort?(listener: (reason: unknown) => void): void;
  /** Hears every sign of life: bytes that leave or arrive, and a wait for a connection that is sure to end. */
  alive?(): void;
}

export interface HttpRequest {
  origin: string;
  method: string;
  /** With the query. Sent as it is: never encoded or normalised. */
  path: string;
  /** Names go out as they are spelled. A stream or a list needs `content-length`. */
  headers: HttpHeaders;
  /** The pieces of a list are sent one after the other. */
  body?: Uint8Array | string | Readable | readonly (Uint8Array | Readable)[];
  /** Hands over a reply with a 2xx status as soon as its headers are in. */
  streamed?: boolean;
  /** Never goes through a proxy: for a metadata service, or a secret on plain HTTP. */
  direct?: boolean;
}

export interface Reply {
  status: number;
  /** Names are in lower case. Values have one character for each byte, as in a request; repeated ones are joined. */
  headers: Record<string, string | undefined>;
  /** The names of the headers as the server spelled them. */
  headerNames(): string[];
  /** Empty when there is a `stream`. */
  text: string;
  /** Holds its connection until it is read to the end or destroyed, or the signal fires. */
  stream?: ReplyStream;
  /** `Retry-After` in milliseconds, to be passed on in a `Failure`. */
  retryAfter?: number;
}

/** The header holds seconds or a date. A date is compared with the server's own, since our clock may differ. */
export function retryAfterOf({ 'retry-after': value, date }: Reply['headers']): number | undefined {
  if (!value) return undefined;
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  const delay = Date.parse(value) - (Date.parse(date ?? '') || Date.now());
  return delay > 0 ? delay : undefined;
}
