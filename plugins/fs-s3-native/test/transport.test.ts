import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Transport } from '../src/http/transport.js';
import { listen } from './support.js';

/** A download of `length` bytes that is paused after four, with nothing more on its socket. */
async function pausedDownload(length, headers = {}) {
  const server = createServer();
  const transport = new Transport({ get: (setting) => setting.type.parse(setting.default) });
  onTestFinished(() => transport.close());
  const request = { origin: `http://${await listen(server)}`, method: 'GET', path: '/', headers: {}, streamed: true };
  const replied = transport.send(request, { signal: new AbortController().signal, alive() {} });
  const [, response] = await once(server, 'request');
  response.writeHead(200, { 'content-length': length, ...headers }).flushHeaders();
  const { stream } = await replied;
  for (let count = 1; count <= 4; count++) {
    response.write(String(count));
    await vi.waitFor(() => expect(stream.readableLength).toBe(count), { timeout: 20_000, interval: 1 });
  }
  return { stream, response };
}

it('yields no empty chunks when it resumes a silent download, since they would never end', async () => {
  const { stream } = await pausedDownload(5);
  expect(Array.from({ length: 5 }, () => stream.read()?.toString())).toEqual(['1', '2', '3', '4', undefined]);
});

it('finishes a download whose server closes the connection while it is paused', async () => {
  const { stream, response } = await pausedDownload(4, { connection: 'close' });
  await once(response.end().socket ?? response, 'close');
  await setTimeout(50);
  expect((await stream.toArray()).join('')).toBe('1234');
});

it('fails a download that is cut while it is paused', async () => {
  const { stream, response } = await pausedDownload(5, { connection: 'close' });
  response.destroy();
  await setTimeout(50);
  await expect(stream.toArray()).rejects.toThrow();
});
