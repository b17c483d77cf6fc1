import type { Readable } from 'node:stream';
import { GetObjectCommand, PutObjectCommand, S3Client, type S3ClientConfig } from '@aws-sdk/client-s3';
import type { Job } from '../job.js';
import { type Connect, s3Access } from '../worker/client.js';

export function s3Client(job: Job, options: S3ClientConfig = {}) {
  const { bucket, ...access } = s3Access(job);
  return { Bucket: bucket, s3: new S3Client({ ...access, forcePathStyle: true, ...options }) };
}

export const stock: Connect = (job) => {
  const { s3, Bucket } = s3Client(job);
  async function body(Key: string, Range?: string) {
    const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key, Range }));
    if (!Body) throw new Error('the reply has no body');
    return Body;
  }
  return {
    async *read(key) {
      yield* (await body(key)) as Readable;
    },
    get: async (key) => (await body(key)).transformToByteArray(),
    put: (Key, Body) => s3.send(new PutObjectCommand({ Bucket, Key, Body })),
    async readRanges(key, ranges) {
      const results = [];
      for (const { offset, length } of ranges) {
        results.push(await (await body(key, `bytes=${offset}-${offset + length - 1}`)).transformToByteArray());
      }
      return results;
    },
  };
};
