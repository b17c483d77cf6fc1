import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import {
  type Handler,
  Hangup,
  type Outgoing,
  type ProxyRequest,
  type Reply,
  type RequestLine,
  requestLine,
} from './messages.js';
import { incomingBody, sendReply, Upstream } from './wire.js';

/** A method, a pattern for `METHOD /path?query`, or a test of your own. */
export type Match = string | RegExp | ((request: RequestLine) => boolean);

export interface RuleOptions {
  /** Lets this many matching requests pass first. */
  skip?: number;
  /** Then handles this many. Default: all. */
  times?: number;
}

export interface Rule {
  /** How many requests it has handled. Assert on it: a fault that never fired proves nothing. */
  readonly hits: number;
  remove(): void;
}

export interface RecordedRequest extends RequestLine {
  /** What the client was answered, if it was. */
  status?: number;
}

export interface FaultProxy {
  /** The upstream endpoint, with the proxy's address in place of the server's. */
  readonly endpoint: string;
  /** In the order of arrival. Empty it as you like. */
  readonly requests: RecordedRequest[];
  /** Requests that have arrived and are not fully answered. */
  readonly inFlight: number;
  /** The most that were in flight at once. Set it to 0 to measure anew. */
  peakInFlight: number;
  /** Open client connections, busy or idle. */
  readonly connections: number;
  /** The newest rule sees a request first, so a fault added later sits between the client and older rules. */
  on(match: Match, handler: Handler, options?: RuleOptions): Rule;
  /** Asks the server directly, past all rules and unrecorded. Read the reply's body. */
  ask(request: Pick<Outgoing, 'url'> & Partial<Outgoing>): Promise<Reply>;
  /** Forgets all rules and requests. */
  reset(): void;
  /** Rejects if a handler threw, so that an assertion in one is not lost as a network fault. */
  close(): Promise<void>;
}

/** An HTTP proxy on a free loopback port, in front of one server. Without rules it streams both ways unchanged. */
export async function startFaultProxy(endpoint: string): Promise<FaultProxy> {
  const proxy = new LoopbackProxy(endpoint);
  await proxy.listen();
  return proxy;
}

class LoopbackProxy implements FaultProxy {
  endpoint: string;
  readonly requests: RecordedRequest[] = [];
  inFlight = 0;
  peakInFlight = 0;
  #handlers: Handler[] = [];
  readonly #mistakes: unknown[] = [];
  readonly #sockets = new Set<Socket>();
  readonly #upstream: Upstream;
  // The proxy never gives up by itself: timeouts are what the client is being tested for.
  readonly #server = createServer({ requestTimeout: 0, keepAliveTimeout: 0 }, (...pair) => this.#serve(...pair));

  constructor(endpoint: string) {
    this.endpoint = endpoint;
    this.#upstream = new Upstream(endpoint);
    this.#server.on('connection', (socket) => {
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    });
  }

  get connections(): number {
    return this.#sockets.size;
  }

  async listen(): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    const { port } = this.#server.address() as AddressInfo;
    this.endpoint = this.endpoint.replace(/^\w+:\/\/[^/]+/, `http://127.0.0.1:${port}`);
  }

  on(match: Match, handler: Handler, { skip = 0, times = Number.POSITIVE_INFINITY }: RuleOptions = {}): Rule {
    let seen = 0;
    const guarded: Handler = (request, next) => {
      if (!matches(match, request) || ++seen <= skip || rule.hits >= times) return next();
      rule.hits++;
      return handler(request, next);
    };
    const rule = {
      hits: 0,
      remove: () => {
        this.#handlers = this.#handlers.filter((other) => other !== guarded);
      },
    };
    this.#handlers = [guarded, ...this.#handlers];
    return rule;
  }

  ask(request: Pick<Outgoing, 'url'> & Partial<Outgoing>): Promise<Reply> {
    return this.#upstream.send({ method: 'GET', headers: {}, ...request });
  }

  reset(): void {
    this.#handlers = [];
    this.requests.length = 0;
    this.peakInFlight = 0;
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    for (const socket of this.#sockets) socket.destroy();
    this.#upstream.close();
    await closed;
    if (this.#mistakes.length > 0) throw this.#mistakes[0];
  }

  async #serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const line = requestLine({ method: incoming.method ?? '', url: incoming.url ?? '', headers: incoming.headers });
    const record: RecordedRequest = { ...line, headers: { ...line.headers } };
    const ended = new AbortController();
    this.requests.push(record);
    this.peakInFlight = Math.max(this.peakInFlight, ++this.inFlight);
    response.once('close', () => {
      this.inFlight--;
      ended.abort();
    });
    try {
      const reply = await this.#pass({ ...line, body: incomingBody(incoming), signal: ended.signal }, this.#handlers);
      record.status = reply.status;
      await sendReply(response, reply);
      incoming.resume();
    } catch (error) {
      if (!(error instanceof Hangup) && !ended.signal.aborted) this.#mistakes.push(error);
      incoming.socket.destroy();
    }
  }

  async #pass(request: ProxyRequest, [handler, ...older]: Handler[]): Promise<Reply> {
    if (!handler) return this.#upstream.send(request, request.signal);
    return handler(request, (changes) => {
      const changed = { ...request, ...changes };
      return this.#pass({ ...changed, ...requestLine(changed) }, older);
    });
  }
}

function matches(match: Match, request: RequestLine): boolean {
  if (typeof match === 'function') return match(request);
  if (typeof match === 'string') return match === '*' || match === request.method;
  return `${request.method} ${request.url}`.search(match) >= 0;
}
