import { Readable } from 'node:stream';
import type { Call } from '@plugfs/fs-object-store';
import type { Dispatcher } from 'undici';
import Pool from 'undici/lib/dispatcher/pool.js';
import { configError, type Settings } from '../config/bucket-config.js';
import { keys } from '../config/settings.js';

export type Headers = Record<string, string>;
export type Watch = Pick<Call, 'signal' | 'alive'>;

export interface HttpRequest {
  origin: string;
  method: string;
  /** With the query. Sent as it is: never encoded or normalised. */
  path: string;
  headers: Headers;
  body?: Uint8Array | string | Readable;
  /** Hands over a successful reply as soon as its headers are in. */
  streamed?: boolean;
}

export interface Reply {
  status: number;
  headers: Record<string, string | undefined>;
  /** Empty when there is a `stream`. */
  text: string;
  stream?: Readable;
}

/** Far above the longest listing. It keeps a server that is not S3 from filling our memory. */
const MAX_TEXT = 32 * 2 ** 20;

/** Pooled HTTP, without redirects or retries. Idle connections do not hold the process open. */
export class Transport {
  /** How long a server may stay silent. */
  readonly timeout: number;
  readonly #options: Pool.Options & { connections: number };
  readonly #pools = new Map<string, Dispatcher>();
  readonly #queue: Queue;
  readonly #usesProxy = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'].some((name) => process.env[name]);
  #proxy?: Promise<Dispatcher>;

  constructor(config: Settings) {
    const idleTime = config.get(keys.idleTime);
    this.#options = {
      connections: config.get(keys.connections),
      connectTimeout: config.get(keys.connectTimeout),
      keepAliveTimeout: idleTime,
      keepAliveMaxTimeout: idleTime,
      // The engine times silence.
      headersTimeout: 0,
      bodyTimeout: 0,
    };
    this.timeout = config.get(keys.socketTimeout);
    this.#queue = new Queue(this.#options.connections, this.timeout);
  }

  async send(request: HttpRequest, watch: Watch): Promise<Reply> {
    const dispatcher = this.#usesProxy ? await this.#proxyAgent() : this.#poolFor(request.origin);
    watch.signal.throwIfAborted();
    const { origin, method, path, headers, body, streamed = false } = request;
    return new Promise((resolve, reject) => {
      const exchange = new Exchange(this.#queue, watch, streamed, resolve, reject);
      // Without `reset`, undici closes the connection after each HEAD.
      dispatcher.dispatch({ origin, method, path, headers, body, reset: false }, exchange);
    });
  }

  async close(): Promise<void> {
    const proxy = await this.#proxy?.catch(() => undefined);
    await Promise.all([...this.#pools.values(), proxy].map((dispatcher) => dispatcher?.destroy()));
  }

  #poolFor(origin: string): Dispatcher {
    const pool = this.#pools.get(origin) ?? new Pool(origin, this.#options);
    this.#pools.set(origin, pool);
    return pool;
  }

  #proxyAgent(): Promise<Dispatcher> {
    this.#proxy ??= import('./proxy.js').then(({ proxyAgent }) => {
      try {
        return proxyAgent(this.#options);
      } catch {
        // The cause would show the URL, which may hold a password.
        throw configError('HTTPS_PROXY and HTTP_PROXY must be URLs, such as http://proxy.example:3128');
      }
    });
    return this.#proxy;
  }
}

/**
 * Waiting for a connection is not the server's silence, so it must not run into the engine's timeout.
 * That ends when unread downloads hold every connection, since then the wait could last for ever.
 */
class Queue {
  /** Downloads that wait for their consumer. */
  readonly paused = new Set<Exchange>();
  readonly #waiting = new Set<Watch>();
  #timer?: NodeJS.Timeout;

  constructor(
    private readonly connections: number,
    private readonly timeout: number,
  ) {}

  join(watch: Watch): void {
    this.#waiting.add(watch);
    this.#timer ??= setInterval(() => this.#reassure(), this.timeout / 4).unref();
  }

  leave(watch: Watch): void {
    this.#waiting.delete(watch);
  }

  #reassure(): void {
    if (this.paused.size < this.connections) for (const watch of this.#waiting) watch.alive();
    if (this.#waiting.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}

/** One request and its reply. Unlike undici's `request`, it gives up at once while it is queued or connecting. */
class Exchange implements Dispatcher.DispatchHandler {
  readonly #reply: Reply = { status: 0, headers: {}, text: '' };
  readonly #chunks: Buffer[] = [];
  #length = 0;
  #controller?: Dispatcher.DispatchController;
  #ended = false;

  constructor(
    private readonly queue: Queue,
    private readonly watch: Watch,
    private readonly streamed: boolean,
    private readonly resolve: (reply: Reply) => void,
    private readonly reject: (error: unknown) => void,
  ) {
    queue.join(watch);
    watch.signal.addEventListener('abort', this);
  }

  handleEvent(): void {
    this.#cancel(this.watch.signal.reason);
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.queue.leave(this.watch);
    this.#controller = controller;
    if (this.#ended) controller.abort(this.watch.signal.reason);
    else this.watch.alive();
  }

  onResponseStart(controller: Dispatcher.DispatchController, status: number, headers: Record<string, unknown>): void {
    if (status < 200) return;
    for (const name in headers) if (Array.isArray(headers[name])) headers[name] = headers[name].join(',');
    Object.assign(this.#reply, { status, headers });
    if (!this.streamed || status >= 300) return;
    this.#reply.stream = new Readable({
      // Hands on each chunk as it came. In byte mode, whatever has piled up would be copied into one.
      objectMode: true,
      highWaterMark: 4,
      read: () => {
        this.queue.paused.delete(this);
        controller.resume();
      },
      destroy: (error, done) => {
        if (!this.#ended) this.#cancel(error ?? new Error('the download was abandoned'));
        done(error);
      },
    }).on('error', () => {});
    this.resolve(this.#reply);
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    // undici reports an empty chunk on each resume. Passing it on would pause and resume for ever.
    if (chunk.length === 0) return;
    if (!this.#reply.stream) this.#collect(chunk);
    else if (!this.#reply.stream.push(chunk)) {
      this.queue.paused.add(this);
      controller.pause();
    }
  }

  onResponseEnd(): void {
    this.#end();
    if (this.#reply.stream) return void this.#reply.stream.push(null);
    if (this.#length > 0) this.#reply.text = Buffer.concat(this.#chunks).toString();
    this.resolve(this.#reply);
  }

  onResponseError(_controller: unknown, error: Error): void {
    this.#end();
    this.#reply.stream?.destroy(error);
    this.reject(error);
  }

  #collect(chunk: Buffer): void {
    // A long Complete or copy sends blanks to show that it is still at work.
    this.watch.alive();
    this.#chunks.push(chunk);
    this.#length += chunk.length;
    if (this.#length > MAX_TEXT) this.#cancel(new Error('the reply is too long to be from S3; check s3.endpoint'));
  }

  #cancel(reason: Error): void {
    this.onResponseError(undefined, reason);
    this.#controller?.abort(reason);
  }

  #end(): void {
    this.#ended = true;
    this.queue.leave(this.watch);
    this.queue.paused.delete(this);
    this.watch.signal.removeEventListener('abort', this);
  }
}
