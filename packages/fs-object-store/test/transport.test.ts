import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Transport } from '../dist/kit/index.js';
import { proxyFor } from '../src/kit/http/proxy-rule.js';

const MiB = 2 ** 20;
const patient = () => ({ signal: new AbortController().signal });

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
});
afterEach(() => vi.unstubAllEnvs());

async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { origin: `http://127.0.0.1:${server.address().port}`, sockets };
}

async function setUp(server, options = {}) {
  const { origin, sockets } = await listen(server);
  const transport = new Transport(options);
  onTestFinished(() => transport.close());
  const send = (request = {}, watch = patient()) =>
    transport.send({ origin, method: 'GET', path: '/', headers: {}, ...request }, watch);
  return { origin, sockets, transport, send };
}

const echo = () => createServer(async (request, response) => response.end(Buffer.concat(await request.toArray())));

describe('a request', () => {
  it('sends its path as it is, and the pieces of its body in turn', async () => {
    const server = echo();
    const { send } = await setUp(server);
    const seen = once(server, 'request');
    const body = [Buffer.from('a'), Readable.from([Buffer.from('b'), Buffer.from('c')]), Buffer.from('d')];
    const reply = await send({ method: 'PUT', path: '/x/../%2F?q', headers: { 'content-length': '4' }, body });
    expect([(await seen)[0].url, reply.text]).toEqual(['/x/../%2F?q', 'abcd']);
  });

  it('keeps the bytes of a header both ways', async () => {
    const { send } = await setUp(createServer(({ headers }, response) => response.setHeader('x', headers.x).end()));
    const x = Buffer.from('Résumé 日本').toString('latin1');
    expect((await send({ headers: { x } })).headers.x).toBe(x);
  });

  it('keeps the spelling of header names both ways', async () => {
    const mirror = createServer(({ rawHeaders }, response) => response.setHeader(rawHeaders.at(-2), '1').end());
    const reply = await (await setUp(mirror)).send({ headers: { 'x-MyName': '1' } });
    expect([reply.headerNames()[0], reply.headers['x-myname']]).toEqual(['x-MyName', '1']);
  });

  it.each([
    [{ 'retry-after': '7' }, 7000],
    [{ 'retry-after': 'Sat, 01 Jan 2000 00:00:09 GMT', date: 'Sat, 01 Jan 2000 00:00:00 GMT' }, 9000],
    [{ 'retry-after': 'soon' }, undefined],
  ])('reads %j', async (headers, retryAfter) => {
    const { send } = await setUp(createServer((_request, response) => response.writeHead(503, headers).end()));
    expect((await send()).retryAfter).toBe(retryAfter);
  });

  it.each(['buffer', 'stream'])('gets the answer of a server that hangs up on a large %s', async (kind) => {
    const answer = 'HTTP/1.1 403 Forbidden\r\nconnection: close\r\ncontent-length: 2\r\n\r\nno';
    const { send } = await setUp(
      createTcpServer((socket) => socket.once('data', () => socket.write(answer, () => socket.destroy()))),
    );
    for (let round = 0; round < 10; round++) {
      const body = kind === 'buffer' ? Buffer.alloc(16 * MiB) : Readable.from(Array(64).fill(Buffer.alloc(MiB / 4)));
      const reply = await send({ method: 'PUT', headers: { 'content-length': String(16 * MiB) }, body });
      expect(reply).toMatchObject({ status: 403, text: 'no' });
    }
  });

  it('names the key when connecting takes too long', async () => {
    const options = { connectTimeout: 50, connectTimeoutKey: 'my.key' };
    const { send, origin } = await setUp(createTcpServer(), options);
    await expect(send({ origin: origin.replace('http', 'https') })).rejects.toThrow(/within 50 ms \(my\.key\)/);
  });

  it('outside a call has a time limit of its own', async () => {
    const { transport, origin } = await setUp(createServer(), { timeout: 50 });
    await expect(transport.fetch(`${origin}/token`)).rejects.toMatchObject({ failure: { code: 'ETIMEDOUT' } });
  });
});

describe('connections', () => {
  it('are reused, and limited', async () => {
    const { send, sockets } = await setUp(echo(), { connections: 3 });
    for (const method of ['GET', 'HEAD', 'PUT']) await send({ method });
    expect(sockets.size).toBe(1);
    await Promise.all(Array.from({ length: 50 }, () => send()));
    expect(sockets.size).toBe(3);
  });

  it('never carry a request that was aborted while it waited', async () => {
    const server = echo();
    const paths: unknown[] = [];
    server.on('request', ({ url }) => paths.push(url));
    const { send } = await setUp(server, { connections: 1 });
    await send({ path: '/0' });
    const stop = new AbortController();
    const replies = [send({ path: '/1' }), send({ path: '/2' }, stop).catch(String), send({ path: '/3' })];
    stop.abort('enough');
    expect((await Promise.all(replies))[1]).toBe('enough');
    expect(paths).toEqual(['/0', '/1', '/3']);
  });

  it('mark a failure as that of a reused one, and then open a fresh one', async () => {
    const served = new Set();
    const once = createServer(({ socket }, response) =>
      served.has(socket) ? socket.resetAndDestroy() : served.add(socket) && response.end(),
    );
    const { send } = await setUp(once);
    await Promise.all([send(), send(), send()]);
    await expect(send()).rejects.toMatchObject({ reusedSocket: true });
    expect((await send()).status).toBe(200);
  });

  it('do not mark the failure of a fresh one', async () => {
    const { send } = await setUp(createServer(({ socket }) => socket.resetAndDestroy()));
    expect(await send().catch((error) => [error.code, error.reusedSocket])).toEqual(['ECONNRESET', undefined]);
  });
});

describe('a download that is paused', () => {
  /** Of `length` bytes, paused after two, with nothing more on its socket. */
  async function pausedDownload(length, headers = {}) {
    const server = createServer();
    const replied = (await setUp(server)).send({ streamed: true });
    const [, response] = await once(server, 'request');
    response.writeHead(200, { 'content-length': length, ...headers }).flushHeaders();
    const { stream } = await replied;
    const arrivals = vi.spyOn(stream, 'push');
    for (let count = 1; count <= 2; count++) {
      response.write(String(count));
      await vi.waitFor(() => expect(arrivals).toHaveBeenCalledTimes(count), { timeout: 20_000, interval: 1 });
    }
    expect(arrivals).toHaveLastReturnedWith(false);
    return { stream, response };
  }

  it('yields no empty chunks when it resumes in silence, since they would never end', async () => {
    const { stream, response } = await pausedDownload(3);
    const chunks = Readable.from(stream).map(String).toArray();
    await setTimeout(20);
    response.end('3');
    expect(await chunks).toEqual(['1', '2', '3']);
  });

  it('finishes though the server closes the connection', async () => {
    const { stream, response } = await pausedDownload(2, { connection: 'close' });
    await once(response.end().socket ?? response, 'close');
    await setTimeout(50);
    expect(await text(stream)).toBe('12');
  });

  it('fails when it is cut', async () => {
    const { stream, response } = await pausedDownload(3, { connection: 'close' });
    response.destroy();
    await setTimeout(50);
    await expect(text(stream)).rejects.toThrow();
  });
});

describe('the proxy', () => {
  const P = 'http://proxy.test:3128';
  it.each([
    ['https://a.test', { HTTPS_PROXY: P }, true],
    ['https://a.test', { http_proxy: 'proxy.test:3128' }, true],
    ['http://a.test', { ALL_PROXY: P }, true],
    ['http://a.test', { HTTPS_PROXY: P }, false],
    ['http://127.0.0.1:9000', { HTTP_PROXY: P }, false],
    ['http://169.254.169.254', { HTTP_PROXY: P }, false],
    ['https://b.a.test', { HTTPS_PROXY: P, NO_PROXY: 'x.test, A.test' }, false],
    ['https://a.test', { HTTPS_PROXY: P, NO_PROXY: '*.a.test' }, false],
    ['https://ba.test', { HTTPS_PROXY: P, NO_PROXY: 'a.test' }, true],
    ['https://a.test', { HTTPS_PROXY: P, no_proxy: 'a.test:443' }, false],
    ['https://a.test', { HTTPS_PROXY: P, NO_PROXY: 'a.test:80' }, true],
    ['https://a.test', { HTTPS_PROXY: P, NO_PROXY: '*' }, false],
    ['https://10.1.2.3', { HTTPS_PROXY: P, NO_PROXY: '10.0.0.0/8' }, false],
    ['https://11.1.2.3', { HTTPS_PROXY: P, NO_PROXY: '10.0.0.0/8,11.0.0.0/99' }, true],
    ['https://[2001:db8::1]', { HTTPS_PROXY: P, NO_PROXY: '2001:db8::/32' }, false],
  ])('for %s under %j: %s', (origin, environment, used) => {
    for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
    expect(proxyFor(origin)?.origin).toBe(used ? P : undefined);
  });

  it('gets plain HTTP with its password on one connection, but no direct request', async () => {
    const proxy = await listen(
      createServer(({ url, headers }, response) => response.end(`${url} ${headers['proxy-authorization']}`)),
    );
    vi.stubEnv('HTTP_PROXY', proxy.origin.replace('//', '//user:p%40ss@'));
    const { send, origin } = await setUp(echo());
    for (const path of ['/a', '/b']) {
      expect((await send({ path })).text).toBe(`${origin}${path} Basic ${btoa('user:p@ss')}`);
    }
    expect([(await send({ direct: true })).text, proxy.sockets.size]).toEqual(['', 1]);
  });

  it('is asked for a tunnel for https, through which TLS begins', async () => {
    const server = createServer();
    const { origin } = await listen(server);
    const { send } = await setUp(echo(), { proxy: new URL(origin) });
    send({ origin: 'https://store.test' }).catch(() => {});
    const [request, socket] = await once(server, 'connect');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const [hello] = await once(socket, 'data');
    expect([request.url, hello.includes('store.test')]).toEqual(['store.test:443', true]);
  });

  it('is not shown when it is malformed', async () => {
    vi.stubEnv('HTTP_PROXY', 'http://user:hidden@[');
    const error = await (await setUp(echo())).send().catch((caught) => caught);
    expect([error.code, error.message.includes('hidden')]).toEqual(['ERR_CONFIG', false]);
  });
});
