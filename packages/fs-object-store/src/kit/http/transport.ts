import { onAbort } from '@plugfs/fs-core/plugin';
import { currentClock } from '../../clock.js';
import { Refusal } from '../refusal.js';
import { Exchange, type Outcome } from './exchange.js';
import type { HttpRequest, Reply, Watch } from './messages.js';
import { Pool } from './pool.js';
import { proxyFor } from './proxy-rule.js';
import { readSendQueues } from './send-queues.js';

/** Times are milliseconds. */
export interface TransportOptions {
  /** Requests under way at once; the rest wait their turn. Give the engine the same `maxRequests`. Default: 64. */
  connections?: number;
  /** The engine's `timeout`: how long the server may stay silent. Default: 60 s. */
  timeout?: number;
  /** 0 leaves it to `timeout`, which is the default. */
  connectTimeout?: number;
  /** The configuration key that the error names when connecting takes too long. */
  connectTimeoutKey?: string;
  /** How long an unused connection stays open. Default: 50 s, since many gateways drop one after a minute. */
  idleTime?: number;
  /** In place of the environment's proxy; it may hold a user and a password. `NO_PROXY` still applies. */
  proxy?: URL;
}

const MAX_DELAY = 2 ** 31 - 1;

/** HTTP/1.1 over kept-alive connections, with TLS and the environment's proxy, and without redirects or retries. */
export class Transport {
  readonly timeout: number;
  readonly #connections: number;
  readonly #options: TransportOptions;
  readonly #clock = currentClock();
  readonly #pools = new Map<string, Pool>();
  readonly #waiting = new Map<Exchange, Pool>();
  /** Each with the bytes that the kernel held for it at the last look. */
  readonly #running = new Map<Exchange, number | undefined>();
  #watchTimer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(options: TransportOptions = {}) {
    this.#options = options;
    this.#connections = options.connections ?? 64;
    this.timeout = Math.min((options.timeout ?? 60_000) || MAX_DELAY, MAX_DELAY);
  }

  /** Resolves with whatever the server answers, and rejects only if it does not. `watch` ends the wait. */
  async send(request: HttpRequest, watch: Watch): Promise<Reply> {
    const name = request.direct ? `direct ${request.origin}` : request.origin;
    const pool = this.#pools.get(name) ?? (await this.#openPool(name, request));
    if (this.#closed) throw closed();
    return new Promise((resolve, reject) => {
      const exchange = new Exchange(request, watch, resolve, reject, (outcome) => this.#end(exchange, pool, outcome));
      if (!exchange.listen()) return;
      if (this.#running.size < this.#connections) this.#start(exchange, pool);
      else this.#waiting.set(exchange, pool);
      this.#keepWatch();
    });
  }

  /** For a request that is no part of an engine's call, such as for a token: it has `timeout` to finish. */
  async fetch(
    url: string | URL,
    init: Partial<Pick<HttpRequest, 'method' | 'headers' | 'body' | 'direct'>> & { signal?: AbortSignal } = {},
  ): Promise<Reply> {
    const { origin, host, pathname, search } = new URL(url);
    const { method = 'GET', headers = {}, body, direct } = init;
    const stop = new AbortController();
    const timer = this.#clock.setTimeout(
      () => stop.abort(timedOut(`${host} did not answer`, this.timeout)),
      this.timeout,
    );
    const unlisten = onAbort(init.signal, ({ reason }) => stop.abort(reason));
    try {
      return await this.send({ origin, method, path: pathname + search, headers, body, direct }, stop);
    } finally {
      clearTimeout(timer);
      unlisten();
    }
  }

  /** Fails what is under way, and closes every connection. */
  close(): void {
    this.#closed = true;
    clearTimeout(this.#watchTimer);
    for (const exchange of [...this.#waiting.keys(), ...this.#running.keys()]) exchange.fail(closed());
    for (const pool of this.#pools.values()) pool.closeIdle();
  }

  async #openPool(name: string, { origin, direct = false }: HttpRequest): Promise<Pool> {
    const { idleTime = 50_000, connectTimeout } = this.#options;
    const proxy = direct ? undefined : proxyFor(origin, this.#options.proxy);
    const opened = await Pool.open(origin, proxy, idleTime, Math.min(connectTimeout || this.timeout, MAX_DELAY));
    const pool = this.#pools.get(name) ?? opened;
    this.#pools.set(name, pool);
    return pool;
  }

  #start(exchange: Exchange, pool: Pool): void {
    const connection = pool.take();
    this.#running.set(exchange, undefined);
    const { connectTimeout, connectTimeoutKey } = this.#options;
    if (connectTimeout && connection.socket?.destroyed !== false) {
      const giveUp = () =>
        exchange.fail(timedOut(`no connection to ${pool.origin}`, connectTimeout, connectTimeoutKey));
      exchange.connectTimer = this.#clock.setTimeout(giveUp, connectTimeout);
    }
    exchange.start(connection);
  }

  #end(exchange: Exchange, pool: Pool, outcome: Outcome): void {
    this.#waiting.delete(exchange);
    this.#running.delete(exchange);
    if (!exchange.connection) return;
    if (outcome === 'done') pool.putBack(exchange.connection);
    else pool.discard(exchange.connection);
    // Whatever dropped this connection has probably dropped those that were idle for longer.
    if (outcome === 'stale') pool.closeIdle();
    // Not at once: undici is still in the middle of the reply that just ended.
    if (this.#waiting.size > 0) queueMicrotask(() => this.#startWaiting());
  }

  #startWaiting(): void {
    for (const [exchange, pool] of this.#waiting) {
      if (this.#running.size >= this.#connections) return;
      this.#waiting.delete(exchange);
      this.#start(exchange, pool);
    }
  }

  #keepWatch(): void {
    this.#watchTimer ??= this.#clock
      .setTimeout(async () => {
        await this.#reportSignsOfLife();
        this.#watchTimer = undefined;
        if (this.#running.size > 0) this.#keepWatch();
      }, this.timeout / 4)
      .unref();
  }

  /** Two kinds of wait are not the server's silence, and must not run into the engine's timeout. */
  async #reportSignsOfLife(): Promise<void> {
    const running = [...this.#running.keys()];
    // The wait for a connection, unless unread downloads hold them all: then it could last for ever.
    if (running.some(({ paused }) => !paused)) for (const { watch } of this.#waiting.keys()) watch.alive?.();

    // The wait for bytes that the kernel is still sending.
    if (!running.some(({ uploading }) => uploading)) return;
    const queuedFor = await readSendQueues();
    for (const [exchange, before] of this.#running) {
      const socket = exchange.uploading && exchange.connection?.socket;
      if (!socket) continue;
      const now = queuedFor(socket);
      this.#running.set(exchange, now);
      if (before !== undefined && now !== undefined && now !== before) exchange.watch.alive?.();
    }
  }
}

function timedOut(what: string, limit: number, key?: string): Refusal {
  const message = `${what} within ${limit} ms${key ? ` (${key})` : ''}`;
  return new Refusal({ message, code: 'ETIMEDOUT', retry: 'transient' });
}

function closed(): Refusal {
  return new Refusal({ message: 'fs.close() was called', code: 'ABORT_ERR', retry: false });
}
