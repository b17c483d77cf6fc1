import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect, createServer as createSilentServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, it, vi } from 'vitest';
import { captureWarnings, expectContent, failure, LARGE, listen, MiB, open, scratchFolder, setEnv } from './support.js';

const run = promisify(execFile);

const KEYS = { 's3.access-key': 'key', 's3.secret-key': 'secret' };

/** Serves the same object under every key. */
function serve(_request, response, body: string | Buffer = 'text') {
  response.writeHead(200, { etag: '"1"', 'content-length': body.length }).end(body);
}

async function stubStore(server = createServer(serve), config = {}) {
  const connections = { open: 0, total: 0 };
  server.keepAliveTimeout = 0;
  server.on('connection', (socket) => {
    connections.open++;
    connections.total++;
    socket.on('close', () => connections.open--);
  });
  const host = await listen(server);
  return { host, connections, fs: await open({ ...KEYS, 's3.endpoint': `http://${host}`, ...config }) };
}

/** Reads a file in a process of its own, which never closes its file systems. */
async function readInChild(endpoint, env = {}) {
  const script = `
    import { createFileSystems } from '@plugfs/fs-core';
    import plugin from './dist/index.js';
    const fs = await createFileSystems({ plugins: [plugin], config: JSON.parse(process.argv[1]) });
    console.log(await fs.readFile('s3://bucket/a', 'utf8').catch((error) => error.message));`;
  const config = JSON.stringify({ ...KEYS, 's3.endpoint': endpoint, 's3.connection.max-idle-time': '1h' });
  const options = { cwd: join(import.meta.dirname, '..'), env: { ...process.env, ...env }, timeout: 30_000 };
  const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', script, config], options);
  return (stdout + stderr).trim();
}

it('lets the process end, silently, while a connection is idle', async () => {
  const { host } = await stubStore();
  expect(await readInChild(`http://${host}`)).toBe('text');
});

it('reuses one connection, and closes it once it has been idle for too long', async () => {
  const lasting = await stubStore();
  const brief = await stubStore(createServer(serve), { 's3.connection.max-idle-time': '50ms' });
  for (const { fs } of [lasting, lasting, brief]) {
    await fs.stat('s3://bucket/a');
    await setTimeout(20);
  }
  await vi.waitFor(() => expect(brief.connections).toEqual({ open: 0, total: 1 }), 10_000);
  expect(lasting.connections).toEqual({ open: 1, total: 1 });
  await lasting.fs.close();
  await vi.waitFor(() => expect(lasting.connections.open).toBe(0), 10_000);
});

it('keeps to s3.connection.max, and does not count the wait for a connection as silence', async () => {
  const slow = createServer((request, response) => void setTimeout(100).then(() => serve(request, response)));
  const config = { 's3.connection.max': 2, 's3.socket.timeout': '1500ms', 's3.retry.max-num-retries': 0 };
  const { fs, connections } = await stubStore(slow, config);
  await Promise.all(Array.from({ length: 40 }, () => fs.stat('s3://bucket/a')));
  expect(connections.total).toBe(2);
});

it('aborts a request that waits for a connection, and never sends it', async () => {
  const server = createServer();
  const { fs } = await stubStore(server, { 's3.connection.max': 1 });
  const first = fs.stat('s3://bucket/first');
  const [request, response] = await once(server, 'request');
  const waiting = fs.writeFile('s3://bucket/second', 'text', { signal: AbortSignal.timeout(100) });
  await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
  const later: unknown[] = [];
  server.on('request', (next, reply) => later.push(next.method) && serve(next, reply));
  serve(request, response);
  await first;
  await fs.stat('s3://bucket/third');
  expect(later).not.toContain('PUT');
});

it('frees the connection of a download that is closed unread', async () => {
  const large = createServer((request, response) => serve(request, response, Buffer.alloc(16 * MiB)));
  const { fs } = await stubStore(large, { 's3.connection.max': 1 });
  for (let count = 0; count < 3; count++) {
    const stream = fs.createReadStream('s3://bucket/a');
    await once(stream, 'readable');
    stream.destroy();
  }
  expect((await fs.stat('s3://bucket/a')).size).toBe(16 * MiB);
});

it.each([
  ['https', 's3.connection.timeout'],
  ['http', 's3.socket.timeout'],
])('gives up on a silent %s server after %s', async (scheme, key) => {
  const host = await listen(createSilentServer((socket) => socket.resume()));
  const fs = await open({
    ...KEYS,
    's3.endpoint': `${scheme}://${host}`,
    [key]: '50ms',
    's3.retry.max-num-retries': 0,
  });
  await expect(fs.stat('s3://bucket/a', { signal: AbortSignal.timeout(20_000) })).rejects.toMatchObject(
    failure('ETIMEDOUT'),
  );
});

/** `cert` is the file that a client must trust. */
async function secureStore(name = 'IP:127.0.0.1', handler = serve) {
  const folder = await scratchFolder();
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const subject = ['-subj', '/CN=test', '-addext', `subjectAltName=${name}`];
  await run('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject]);
  const store = createSecureServer({ key: await readFile(key), cert: await readFile(cert) }, handler);
  return { store, cert, host: await listen(store) };
}

it('refuses a trusted certificate that names another host', async () => {
  const { host, cert } = await secureStore('DNS:other.example');
  expect(await readInChild(host, { NODE_EXTRA_CA_CERTS: cert })).toMatch(/does not match/);
});

it('reads over TLS in chunks larger than a record, and resumes the session on further connections', async () => {
  const resumed = [];
  const { host } = await secureStore(undefined, (request, response) => {
    resumed.push(request.socket.isSessionReused());
    serve(request, response.setHeader('connection', 'close'), LARGE);
  });
  setEnv({ NODE_TLS_REJECT_UNAUTHORIZED: '0' });
  captureWarnings();
  const fs = await open({ ...KEYS, 's3.endpoint': `https://${host}` });
  const chunks = await fs.createReadStream('s3://bucket/a').toArray();
  expect(Buffer.concat(chunks).equals(LARGE)).toBe(true);
  expect(chunks.length).toBeLessThan(LARGE.length / (32 * 1024));
  await expectContent(fs, 's3://bucket/a', LARGE);
  expect(resumed).toEqual([false, true]);
});

it('trusts NODE_EXTRA_CA_CERTS, and tunnels through HTTPS_PROXY unless NO_PROXY says otherwise', async () => {
  const { store, cert, host } = await secureStore();
  const tunnels: unknown[] = [];
  const proxy = createServer().on('connect', (request, socket) => {
    tunnels.push(request.url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(store.address().port, '127.0.0.1'), socket, () => {});
  });
  const env = {
    NODE_EXTRA_CA_CERTS: cert,
    HTTPS_PROXY: `http://${await listen(proxy)}`,
    NO_PROXY: '',
    no_proxy: '',
    https_proxy: '',
  };

  expect(await readInChild(host)).toMatch(/set NODE_EXTRA_CA_CERTS/);
  expect(await readInChild(host, env)).toBe('text');
  expect(await readInChild(host, { ...env, no_proxy: undefined, NO_PROXY: '127.0.0.1' })).toBe('text');
  expect(tunnels).toEqual([host]);
});

it('forwards plain HTTP through HTTP_PROXY, with its password', async () => {
  const seen: unknown[] = [];
  const proxy = createServer((request, response) => {
    seen.push([request.url, request.headers['proxy-authorization']]);
    serve(request, response);
  });
  setEnv({ http_proxy: `user:pass@${await listen(proxy)}`, no_proxy: '' });
  const { fs, host, connections } = await stubStore();
  expect(await fs.readFile('s3://bucket/a b', 'utf8')).toBe('text');
  expect([seen, connections.total]).toEqual([[[`http://${host}/bucket/a%20b`, `Basic ${btoa('user:pass')}`]], 0]);
});

it('names a bad proxy variable without showing it', async () => {
  setEnv({ http_proxy: 'http://user:hidden@[' });
  const error = await (await stubStore()).fs.stat('s3://bucket/a').catch((caught) => caught);
  expect(error).toMatchObject(failure('ERR_CONFIG', /HTTP_PROXY must be URLs/));
  expect(error.message).not.toContain('hidden');
});

it('serves a slow consumer from a server that closes the connection after each reply', async () => {
  const bytes = Buffer.alloc(3 * MiB, 'x');
  const closing = createServer((request, response) => serve(request, response.setHeader('connection', 'close'), bytes));
  const { fs, connections } = await stubStore(closing, { 's3.async.enabled': false });
  let length = 0;
  for await (const chunk of fs.createReadStream('s3://bucket/a')) length += await setTimeout(5, chunk.length);
  expect([length, connections.total]).toEqual([bytes.length, 1]);
});
