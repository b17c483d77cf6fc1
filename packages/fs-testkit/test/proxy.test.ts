import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { faults, readBody, startFaultProxy } from '@plugfs/fs-testkit';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

let server;
let seen;
let proxy;

beforeEach(async () => {
  seen = [];
  server = createServer(async (incoming, response) => {
    const body = await buffer(incoming);
    seen.push({ url: incoming.url, host: incoming.headers.host, body: String(body) });
    response.setHeader('content-length', body.length || 10).end(body.length ? body : '0123456789');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  proxy = await startFaultProxy(`http://127.0.0.1:${server.address().port}/account`);
});

afterEach(async () => {
  await proxy.close();
  server.close();
});

async function send(method = 'GET', body = '', options = {}) {
  const [reply] = await once(request(proxy.endpoint, { method, agent: false, ...options }).end(body), 'response');
  let text = '';
  try {
    for await (const chunk of reply) text += chunk;
  } catch {
    text += '<cut>';
  }
  return { status: reply.statusCode, length: reply.headers['content-length'], text };
}

it('passes the host, the raw path and the body on, and records the request', async () => {
  const path = '/a/../b%2F//c?x=1%202';
  expect(await send('PUT', 'hello', { path })).toEqual({ status: 200, length: '5', text: 'hello' });
  expect(seen).toEqual([{ url: path, host: new URL(proxy.endpoint).host, body: 'hello' }]);
  expect(proxy.requests).toMatchObject([{ method: 'PUT', path: '/a/../b%2F//c', status: 200 }]);
  expect(proxy.requests[0].query.get('x')).toBe('1 2');
  expect(proxy.endpoint).toMatch(/\/account$/);
  expect(await send('HEAD')).toEqual({ status: 200, length: '10', text: '' });
});

it('drops a request before the server and a reply after it', async () => {
  proxy.on('PUT', faults.dropRequest());
  proxy.on(/^POST /, faults.dropReply());
  await expect(send('PUT', 'a')).rejects.toMatchObject({ code: 'ECONNRESET' });
  await expect(send('POST', 'b')).rejects.toMatchObject({ code: 'ECONNRESET' });
  expect(seen.map(({ body }) => body)).toEqual(['b']);
});

it('cuts a body after the given bytes, and lets a shorter one pass', async () => {
  proxy.on('*', faults.cutBody(4));
  expect((await send()).text).toBe('0123<cut>');
  expect((await send('PUT', 'abcd')).text).toBe('abcd');
});

it('stalls until the client gives up', async () => {
  proxy.on('GET', faults.stallBody(4));
  proxy.on('PUT', faults.stall());
  expect((await send('GET', '', { signal: AbortSignal.timeout(1000) })).text).toBe('0123<cut>');
  await expect(send('PUT', 'a', { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ name: 'AbortError' });
  await vi.waitFor(() => expect([proxy.inFlight, proxy.connections]).toEqual([0, 0]));
});

it('throttles', async () => {
  proxy.on('*', faults.throttle(50));
  const started = performance.now();
  expect((await send()).text).toBe('0123456789');
  expect(performance.now() - started).toBeGreaterThan(150);
});

it('skips, counts and removes rules', async () => {
  const rule = proxy.on('GET', faults.answer(503), { skip: 1, times: 2 });
  proxy.on('GET', faults.answer(500)).remove();
  for (let turn = 0; turn < 4; turn++) await send();
  expect(proxy.requests.map(({ status }) => status)).toEqual([200, 503, 503, 200]);
  expect(rule.hits).toBe(2);
});

it('lets handlers rewrite both ways, the newest first', async () => {
  for (const mark of ['old', 'new']) {
    proxy.on('PUT', async (incoming, next) => {
      const reply = await next({ body: `${await readBody(incoming)} >${mark}` });
      return { ...reply, body: `${await readBody(reply)} <${mark}` };
    });
  }
  expect((await send('PUT', 'x')).text).toBe('x >new >old <old <new');
});

it('asks the server past the rules', async () => {
  proxy.on('*', faults.dropRequest());
  expect(String(await readBody(await proxy.ask({ url: '/x' })))).toBe('0123456789');
  expect(proxy.requests).toEqual([]);
});

it('reports an error in a handler when it closes', async () => {
  proxy.on('*', () => expect.fail('unexpected request'));
  await expect(send()).rejects.toThrow();
  await expect(proxy.close()).rejects.toThrow('unexpected request');
  proxy = await startFaultProxy(proxy.endpoint);
});

it('notices that a client has left a stalled upload', async () => {
  const stalled = proxy.on('PUT', faults.stall());
  const upload = request(proxy.endpoint, { method: 'PUT', agent: false }).on('error', () => {});
  upload.write(Buffer.alloc(2 ** 20));
  await vi.waitFor(() => expect(stalled.hits).toBe(1), { timeout: 20_000 });
  upload.destroy();
  await vi.waitFor(() => expect(proxy.inFlight).toBe(0), { timeout: 20_000 });
  expect(seen).toEqual([]);
});
