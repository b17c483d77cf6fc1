import http, { type ClientRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { urlToHttpOptions } from 'node:url';
import { onAbort } from '@plugfs/fs-core/plugin';
import { getProxyForUrl } from 'proxy-from-env';
import { Refusal } from './refusal.js';

/** Node lets a process end while a connection of the pool is idle. */
const POOL = { keepAlive: true, timeout: 30_000 };

export type Body = readonly (Buffer | Readable)[];

export interface HttpRequest {
  method: string;
  /** Below the endpoint, encoded, with its query. It is sent as it is. */
  path: string;
  headers: OutgoingHttpHeaders;
  body: Body;
  signal: AbortSignal;
}

/** Kept-alive connections to one endpoint. */
export class Transport {
  readonly #target: http.RequestOptions;
  readonly #basePath: string;
  readonly #agent: http.Agent;
  readonly #connectTimeout: number;

  static async open(endpoint: string, connectTimeout: number): Promise<Transport> {
    return new Transport(new URL(endpoint), await agentFor(endpoint), connectTimeout);
  }

  private constructor(endpoint: URL, agent: http.Agent, connectTimeout: number) {
    const { protocol, hostname, port } = urlToHttpOptions(endpoint);
    const defaultPort = protocol === 'https:' ? 443 : 80;
    this.#target = { protocol, hostname, port, defaultPort, agent };
    this.#basePath = endpoint.pathname.replace(/\/$/, '');
    this.#agent = agent;
    this.#connectTimeout = connectTimeout;
  }

  /** Resolves when the headers are in. */
  send({ method, path, headers, body, signal }: HttpRequest): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const request = http.request({ ...this.#target, method, path: this.#basePath + path, headers });
      // Node's own `signal` option throws where nobody listens, if it fires between an answer's arrival and its end.
      const unlisten = onAbort(signal, () => {
        reject(signal.reason);
        request.destroy();
      });
      request.once('close', unlisten);
      request.on('error', reject).on('response', (response) => {
        // A server may answer before it has the whole body, whose buffers the engine is about to use again.
        if (!request.writableEnded) response.once('close', () => request.destroy());
        resolve(response);
      });
      this.#limitConnecting(request);
      writeBody(request, body).catch((error) => request.destroy(error));
    });
  }

  /** The `path` for a URL that the server gave. Its host is left out: emulators get it wrong, and tokens stay with us. */
  pathOf(location: string): string {
    const { pathname, search } = new URL(location, 'http://endpoint');
    return (pathname.startsWith(`${this.#basePath}/`) ? pathname.slice(this.#basePath.length) : pathname) + search;
  }

  close(): void {
    this.#agent.destroy();
  }

  #limitConnecting(request: ClientRequest): void {
    if (request.reusedSocket || !this.#connectTimeout) return;
    const giveUp = () => {
      const message = `no connection to ${request.host} within ${this.#connectTimeout} ms (gs.http.connect-timeout)`;
      request.destroy(new Refusal({ message, code: 'ETIMEDOUT', retry: 'transient' }));
    };
    const timer = setTimeout(giveUp, this.#connectTimeout).unref();
    const stop = () => clearTimeout(timer);
    const opened = this.#target.protocol === 'https:' ? 'secureConnect' : 'connect';
    request.once('close', stop).once('response', stop);
    request.once('socket', (socket) => (request.reusedSocket ? stop() : socket.once(opened, stop)));
  }
}

async function agentFor(endpoint: string): Promise<http.Agent> {
  if (endpoint.startsWith('http:')) return new http.Agent(POOL);
  const proxy = getProxyForUrl(endpoint);
  if (!proxy) return new (await import('node:https')).Agent(POOL);
  const { HttpsProxyAgent } = await import('https-proxy-agent');
  return Object.assign(new HttpsProxyAgent(proxy, POOL), { protocol: 'https:' });
}

async function writeBody(request: ClientRequest, body: Body): Promise<void> {
  for (const piece of body) {
    if (Buffer.isBuffer(piece)) {
      request.write(piece);
      continue;
    }
    request.once('close', () => piece.destroy());
    piece.pipe(request, { end: false });
    await finished(piece);
  }
  request.end();
}
