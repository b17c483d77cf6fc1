/** The floor: parallel requests with no checksum, retry, sync or pin on a version, and the size known beforehand. */
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { AwsV4Signer } from 'aws4fetch';
import { MiB } from '../job.js';
import { type Connect, inParallel, type Range, s3Access } from '../worker/client.js';

export const floor: Connect = (job) => {
  const { bucket, endpoint, region, credentials } = s3Access(job);
  const { concurrency } = job.tuning;
  const partSize = job.tuning.partMiB * MiB;
  const { Agent, request } = endpoint.startsWith('https:') ? https : http;
  const agent = new Agent({ keepAlive: true });
  const signing = { ...credentials, region, service: 's3', signQuery: true, cache: new Map() };
  const presign = async (method: string, path: string) =>
    (await new AwsV4Signer({ ...signing, method, url: `${endpoint}/${bucket}/${path}` }).sign()).url;

  async function exchange(method: string, url: URL, headers = {}, body: Buffer[] = []) {
    const length = body.reduce((sum, chunk) => sum + chunk.length, 0);
    const outgoing = request(url, { method, agent, headers: { ...headers, 'content-length': length } });
    for (const chunk of body) outgoing.write(chunk);
    const [reply] = (await once(outgoing.end(), 'response')) as [IncomingMessage];
    const chunks: Buffer[] = [];
    reply.on('data', (chunk) => chunks.push(chunk));
    await once(reply, 'end');
    if (Number(reply.statusCode) >= 300) throw new Error(`${method} answered ${reply.statusCode}: ${chunks.join('')}`);
    return { chunks, etag: reply.headers.etag };
  }
  const send = async (method: string, path: string, body?: Buffer[]) =>
    exchange(method, await presign(method, path), {}, body);
  const fetchRange = async (url: URL, { offset, length }: Range) =>
    (await exchange('GET', url, { range: `bytes=${offset}-${offset + length - 1}` })).chunks;

  // The last range has room for a byte too many, so a file that is too long fails its check.
  const parts = Array.from({ length: Math.ceil(job.size / partSize) }, (_, index) => ({
    offset: index * partSize,
    length: partSize + Number((index + 1) * partSize >= job.size),
  }));

  return {
    async *read(key) {
      const url = await presign('GET', key);
      const ahead: Promise<Buffer[]>[] = [];
      for (const part of parts) {
        if (ahead.push(fetchRange(url, part)) === concurrency) yield* (await ahead.shift()) ?? [];
      }
      for (const chunks of ahead) yield* await chunks;
    },
    async download(key, path) {
      const [url, file] = await Promise.all([presign('GET', key), open(path, 'w')]);
      await inParallel(parts, concurrency, async (part) => file.writev(await fetchRange(url, part), part.offset));
      await file.close();
    },
    async write(key, source) {
      const id = /<UploadId>(.*?)</.exec((await send('POST', `${key}?uploads`)).chunks.join(''))?.[1];
      const listed: string[] = [];
      await inParallel(split(source, partSize), concurrency, async ({ number, chunks }) => {
        const { etag } = await send('PUT', `${key}?partNumber=${number}&uploadId=${id}`, chunks);
        listed[number] = `<Part><PartNumber>${number}</PartNumber><ETag>${etag}</ETag></Part>`;
      });
      const list = `<CompleteMultipartUpload>${listed.join('')}</CompleteMultipartUpload>`;
      await send('POST', `${key}?uploadId=${id}`, [Buffer.from(list)]);
    },
    async readRanges(key, ranges) {
      const url = await presign('GET', key);
      return Promise.all(ranges.map(async (range) => Buffer.concat(await fetchRange(url, range))));
    },
    get: async (key) => Buffer.concat((await send('GET', key)).chunks),
    put: (key, bytes) => send('PUT', key, [bytes]),
  };
};

async function* split(source: AsyncIterable<Buffer>, partSize: number) {
  let part = { number: 1, size: 0, chunks: [] as Buffer[] };
  for await (const chunk of source) {
    part.chunks.push(chunk);
    part.size += chunk.length;
    if (part.size < partSize) continue;
    yield part;
    part = { number: part.number + 1, size: 0, chunks: [] };
  }
  if (part.size > 0) yield part;
}
