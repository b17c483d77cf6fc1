import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { type Body, chunksOf, type Handler, Hangup, type Reply, readBody } from './messages.js';

/** Ready-made handlers for `proxy.on`. */
export const faults = {
  /** Closes the connection. The server never sees the request. */
  dropRequest: (): Handler => hangUp,

  /** The server carries the request out, and the connection closes in place of its reply. */
  dropReply: (): Handler => async (_request, next) => {
    await readBody(await next());
    return hangUp();
  },

  /** Says nothing until the client gives up. The server never sees the request. */
  stall: (): Handler => async (request) => {
    // A socket that nobody reads does not notice that the client has closed it.
    for await (const _ of chunksOf(request.body));
    return silence(request.signal);
  },

  /** Closes the connection after this many bytes of the reply's body. A body no longer than that passes. */
  cutBody: (bytes: number): Handler => interrupted(bytes, hangUp),

  /** As `cutBody`, but the connection stays open and silent. */
  stallBody: (bytes: number): Handler => interrupted(bytes, silence),

  /** Slows each request's two bodies down. */
  throttle:
    (bytesPerSecond: number): Handler =>
    async ({ body }, next) => {
      const reply = await next({ body: paced(body, bytesPerSecond) });
      return { ...reply, body: paced(reply.body, bytesPerSecond) };
    },

  /** Takes the whole request and answers it. The server never sees it. */
  answer:
    (status: number, body: string | Uint8Array = '', headers: Reply['headers'] = {}): Handler =>
    async (request) => {
      await readBody(request);
      return { status, headers, body };
    },
};

function hangUp(): never {
  throw new Hangup();
}

async function silence(signal: AbortSignal): Promise<never> {
  if (!signal.aborted) await once(signal, 'abort');
  return hangUp();
}

function interrupted(bytes: number, interrupt: (signal: AbortSignal) => Promise<never>): Handler {
  async function* beginning(body: Body | undefined, signal: AbortSignal) {
    let left = bytes;
    for await (const chunk of chunksOf(body)) {
      if (left > 0) yield chunk.subarray(0, left);
      left -= chunk.length;
      if (left < 0) await interrupt(signal);
    }
  }
  return async ({ signal }, next) => {
    const reply = await next();
    return { ...reply, body: beginning(reply.body, signal) };
  };
}

async function* paced(body: Body | undefined, bytesPerSecond: number): AsyncIterable<Uint8Array> {
  const slice = Math.ceil(bytesPerSecond / 50);
  for await (const chunk of chunksOf(body)) {
    for (let offset = 0; offset < chunk.length; offset += slice) {
      const piece = chunk.subarray(offset, offset + slice);
      await setTimeout((1000 * piece.length) / bytesPerSecond);
      yield piece;
    }
  }
}
