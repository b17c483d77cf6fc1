import { Readable } from 'node:stream';
import { onAbort } from '@plugfs/fs-core/plugin';
import type { Dispatcher } from 'undici';
import { Refusal } from '../refusal.js';
import type { Connection } from './connection.js';
import { type HttpRequest, type Reply, retryAfterOf, type Watch } from './messages.js';
import { ChunkQueue } from './reply-stream.js';

/** Far above the longest listing. It keeps a server that is no object store from filling our memory. */
const MAX_TEXT = 64 * 2 ** 20;
const HUNG_UP = /^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/;

/** `stale`: a connection that had served before ended without an answer. */
export type Outcome = 'done' | 'failed' | 'stale';

/** One request and its reply. Unlike undici's `request`, it gives up at once while it is queued or connecting. */
export class Exchange implements Dispatcher.DispatchHandler {
  connection: Connection | undefined;
  /** A download that waits for its consumer. */
  paused = false;
  /** Runs until the request is on its way. */
  connectTimer: NodeJS.Timeout | undefined;
  readonly #reply: Reply = { status: 0, headers: {}, headerNames: () => [], text: '' };
  readonly #chunks: Buffer[] = [];
  #queue: ChunkQueue | undefined;
  #controller: Dispatcher.DispatchController | undefined;
  /** Of the body so far. */
  #length = 0;
  #unlisten: (() => void) | undefined;
  #reused = false;
  #ended = false;

  constructor(
    private readonly request: HttpRequest,
    readonly watch: Watch,
    private readonly resolve: (reply: Reply) => void,
    private readonly reject: (error: unknown) => void,
    private readonly onEnd: (outcome: Outcome) => void,
  ) {}

  get uploading(): boolean {
    return this.request.body !== undefined && this.#reply.status === 0;
  }

  /** Fails once the caller gives up. False if it has already. */
  listen(): boolean {
    if (this.watch.onAbort) this.watch.onAbort((reason) => this.fail(reason));
    else this.#unlisten = onAbort(this.watch.signal, ({ reason }) => this.fail(reason));
    return !this.#ended;
  }

  start(connection: Connection): void {
    this.connection = connection;
    const { origin, method, path, headers, body } = this.request;
    const joined = (Array.isArray(body) ? join(body) : body) as Dispatcher.DispatchOptions['body'];
    // Without `reset`, undici closes the connection after each HEAD.
    connection.dispatcher.dispatch({ origin, method, path, headers, body: joined, reset: false }, this);
  }

  fail(error: unknown, outcome: Outcome = 'failed'): void {
    if (!this.#end(outcome)) return;
    this.#queue?.fail(error);
    this.reject(error);
  }

  resume(): void {
    this.paused = false;
    this.#controller?.resume();
  }

  abandon(): void {
    this.#end('failed');
  }

  onRequestStart(): void {
    clearTimeout(this.connectTimer);
    if (this.connection) this.#reused = this.connection.requests++ > 0;
    this.watch.alive?.();
  }

  onResponseStart(controller: Dispatcher.DispatchController, status: number, headers: Record<string, unknown>): void {
    if (status < 200) return;
    for (const name in headers) if (Array.isArray(headers[name])) headers[name] = headers[name].join(',');
    const raw = controller.rawHeaders as Buffer[];
    const headerNames = () => raw.filter((_, index) => index % 2 === 0).map(String);
    Object.assign(this.#reply, { status, headers, headerNames });
    if (status >= 300) this.#reply.retryAfter = retryAfterOf(this.#reply.headers);
    if (!this.request.streamed || status >= 300) return;
    this.#controller = controller;
    this.#reply.stream = this.#queue = new ChunkQueue(this);
    this.resolve(this.#reply);
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    // undici reports an empty chunk on each resume. Passing it on would pause and resume for ever.
    if (chunk.length === 0 || this.#ended) return;
    this.#length += chunk.length;
    this.connection?.inbox?.expect(Number(this.#reply.headers['content-length'] ?? 0) - this.#length);
    if (!this.#queue) this.#collect(chunk);
    else if (!this.#queue.push(chunk)) {
      this.paused = true;
      controller.pause();
    }
  }

  onResponseEnd(): void {
    // After an early answer the socket may still be sending buffers that the engine is about to use again.
    if (!this.#end(this.connection?.socket?.writableLength ? 'failed' : 'done')) return;
    if (this.#queue) return void this.#queue.end();
    if (this.#length > 0) this.#reply.text = Buffer.concat(this.#chunks).toString();
    this.resolve(this.#reply);
  }

  onResponseError(_controller: unknown, error: Error & { code?: string }): void {
    const stale = this.#reused && this.#reply.status === 0 && HUNG_UP.test(error.code ?? '');
    // The engine reads this mark. Only it may send the request again, since the server may have acted on it.
    if (stale) this.fail(Object.assign(error, { reusedSocket: true }), 'stale');
    else this.fail(error);
  }

  #collect(chunk: Buffer): void {
    // A long Complete or copy sends blanks to show that it is still at work.
    this.watch.alive?.();
    this.#chunks.push(chunk);
    if (this.#length <= MAX_TEXT) return;
    const message = 'the reply is too long to be from an object store; check the endpoint';
    this.fail(new Refusal({ message, code: 'EIO', retry: false }));
  }

  /** False if it had ended before. */
  #end(outcome: Outcome): boolean {
    if (this.#ended) return false;
    this.#ended = true;
    clearTimeout(this.connectTimer);
    this.#unlisten?.();
    this.onEnd(outcome);
    return true;
  }
}

function join(pieces: readonly (Uint8Array | Readable)[]): Uint8Array | Readable {
  if (pieces.every((piece) => piece instanceof Uint8Array)) {
    return pieces.length === 1 ? (pieces[0] as Uint8Array) : Buffer.concat(pieces);
  }
  async function* inTurn() {
    for (const piece of pieces) yield* piece instanceof Uint8Array ? [piece] : piece;
  }
  return Readable.from(inTurn());
}
