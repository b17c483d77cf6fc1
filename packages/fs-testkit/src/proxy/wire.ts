import http from 'node:http';
import https from 'node:https';
import { type Body, chunksOf, Hangup, isStreamed, type Outgoing, type Reply } from './messages.js';

/** Shorter than servers keep an idle connection, so that we never reuse one that is being closed. */
const IDLE_TIMEOUT = 1000;

/** The server behind the proxy. It gets the client's `Host` header, so signatures hold. */
export class Upstream {
  readonly #origin: URL;
  readonly #client: typeof http | typeof https;
  readonly #agent: http.Agent;

  constructor(endpoint: string) {
    this.#origin = new URL(endpoint);
    this.#client = this.#origin.protocol === 'https:' ? https : http;
    this.#agent = new this.#client.Agent({ keepAlive: true, timeout: IDLE_TIMEOUT });
  }

  send({ method, url, headers, body }: Outgoing, signal?: AbortSignal): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const options = { method, path: url, headers: headersFor(headers, body), agent: this.#agent, signal };
      const request = this.#client.request(this.#origin, options, (reply) =>
        resolve({ status: reply.statusCode ?? 502, headers: reply.headers, body: incomingBody(reply) }),
      );
      request.on('error', (cause) => reject(new Hangup('the server hung up', { cause })));
      pump(body, request).catch((error) => {
        reject(error);
        request.destroy();
      });
    });
  }

  close(): void {
    this.#agent.destroy();
  }
}

export async function sendReply(response: http.ServerResponse, { status, headers = {}, body }: Reply): Promise<void> {
  const isHead = response.req.method === 'HEAD';
  response.writeHead(status, headersFor(headers, isHead ? undefined : (body ?? ''))).flushHeaders();
  await pump(body, response);
}

/** Leaving this body unfinished does not close its connection, which may still have a reply to carry. */
export async function* incomingBody(message: http.IncomingMessage): AsyncIterable<Uint8Array> {
  try {
    yield* message.iterator({ destroyOnReturn: false });
  } catch (cause) {
    throw new Hangup('the other side hung up', { cause });
  }
}

/** Drops what concerns one connection only, and states the length of a body that may have been replaced. */
function headersFor(headers: http.IncomingHttpHeaders, body: Body | undefined): http.OutgoingHttpHeaders {
  const { connection: _, 'keep-alive': __, expect: ___, 'transfer-encoding': ____, ...kept } = headers;
  if (body === undefined || isStreamed(body)) return kept;
  const length = Buffer.byteLength(body);
  return length > 0 || 'content-length' in kept ? { ...kept, 'content-length': length } : kept;
}

/** Waits for each chunk to leave, so that a cut comes after exactly the bytes that were let through. */
async function pump(body: Body | undefined, target: http.OutgoingMessage): Promise<void> {
  for await (const chunk of chunksOf(body)) {
    if (target.destroyed) return;
    await new Promise<void>((resolve) => {
      const done = () => {
        target.off('close', done);
        resolve();
      };
      target.on('close', done).write(chunk, done);
    });
  }
  target.end();
}
