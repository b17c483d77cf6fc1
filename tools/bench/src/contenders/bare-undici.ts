/** The floor for small files: requests that were signed before the clock started, with no checksum, retry or timer. */
import { AwsV4Signer } from 'aws4fetch';
import { Pool } from 'undici';
import { type Connect, s3Access } from '../worker/client.js';
import { fileKey } from '../worker/works.js';

export const floor: Connect = async (job) => {
  const { bucket, endpoint, region, credentials } = s3Access(job);
  const signing = { ...credentials, region, service: 's3', signQuery: true, cache: new Map() };
  const paths = new Map<string, string>();
  for (const key of Array.from({ length: job.count ?? 0 }, (_, index) => fileKey(index))) {
    for (const method of ['PUT', 'GET']) {
      const { url } = await new AwsV4Signer({ ...signing, method, url: `${endpoint}/${bucket}/${key}` }).sign();
      paths.set(method + key, url.pathname + url.search);
    }
  }
  const pool = new Pool(endpoint);
  async function send(method: string, key: string, body?: Buffer): Promise<Uint8Array> {
    const reply = await pool.request({ method, path: paths.get(method + key) ?? '', body });
    if (reply.statusCode >= 300) throw new Error(`${method} answered ${reply.statusCode}`);
    return reply.body.bytes();
  }
  return { get: (key) => send('GET', key), put: (key, bytes) => send('PUT', key, bytes) };
};
