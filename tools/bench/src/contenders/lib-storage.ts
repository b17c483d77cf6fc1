import { Readable } from 'node:stream';
import { Upload } from '@aws-sdk/lib-storage';
import { MiB } from '../job.js';
import type { Client, Connect } from '../worker/client.js';
import { s3Client } from './aws-sdk.js';

export const stock: Connect = (job) => uploader(s3Client(job));

export const tuned: Connect = (job) => {
  const client = s3Client(job, {
    // The signed SHA-256 still covers each part.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    // Waiting for "100 Continue" costs a round trip a part.
    expectContinueHeader: false,
    cacheMiddleware: true,
    requestHandler: { httpAgent: { keepAlive: true, maxSockets: job.tuning.concurrency } },
  });
  return uploader(client, { queueSize: job.tuning.concurrency, partSize: job.tuning.partMiB * MiB });
};

function uploader({ s3, Bucket }: ReturnType<typeof s3Client>, options = {}): Client {
  return {
    write: (Key, source) =>
      new Upload({ client: s3, params: { Bucket, Key, Body: Readable.from(source) }, ...options }).done(),
  };
}
