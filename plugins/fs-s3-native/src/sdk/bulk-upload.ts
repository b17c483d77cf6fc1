import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  PutObjectCommand,
  type S3Client,
  UploadPartCommand,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { Attributes, Bulk, Call, Payload, Stored } from '@plugfs/fs-object-store';
import type { Uploads } from '../uploads.js';
import { ANYWHERE, client } from './client.js';

/**
 * Lets the SDK's transfer manager cut a file into parts and schedule them. Its commands are carried out by the
 * driver, inside the engine's retries and limits, so they are signed, checked and encrypted like all others.
 */
export async function bulkUpload(
  driver: Uploads,
  key: string,
  source: AsyncIterable<Uint8Array>,
  attributes: Attributes,
  bulk: Bulk,
): Promise<Stored> {
  const upload = { key, id: '' };

  async function send(command: object): Promise<object> {
    if (command instanceof PutObjectCommand) {
      const payload = payloadOf(command.input.Body as Buffer);
      return { ETag: (await bulk.request('put', (call) => driver.put(key, payload, attributes, call))).version };
    }
    if (command instanceof CreateMultipartUploadCommand) {
      upload.id = await bulk.request('begin', (call) => driver.begin(key, attributes, call));
      return { UploadId: upload.id };
    }
    if (command instanceof UploadPartCommand) {
      const { PartNumber = 0, Body } = command.input;
      const payload = payloadOf(Body as Buffer);
      return { ETag: await bulk.request('putPart', (call) => driver.putPart(upload, PartNumber, payload, call)) };
    }
    if (command instanceof CompleteMultipartUploadCommand) {
      const { Parts = [] } = command.input.MultipartUpload ?? {};
      const parts = Parts.map(({ PartNumber = 0, ETag = '' }) => ({ number: PartNumber, tag: ETag }));
      const stored = await bulk.request('complete', (call) => driver.complete(upload, parts, attributes, call));
      return { ETag: stored.version };
    }
    if (command instanceof AbortMultipartUploadCommand) {
      // The transfer manager would report a failure here in place of the one that caused the abort.
      await bulk.request('abort', (call) => driver.abort(upload, call), { cleanup: true }).catch(() => {});
      return {};
    }
    throw new Error(`the transfer manager sent an unknown ${command.constructor.name}`);
  }

  const { ETag = '' } = await new Upload({
    client: { config: client.config, send } as unknown as S3Client,
    params: { ...ANYWHERE, Body: Readable.from(copied(source), { highWaterMark: 1 }), ContentLength: bulk.size },
    partSize: bulk.partSize,
    queueSize: bulk.concurrency,
  }).done();
  return { version: ETag };
}

/** The transfer manager keeps chunks, and the source may reuse them. */
async function* copied(source: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  for await (const chunk of source) yield Buffer.from(chunk);
}

const SLICE = 256 * 1024;

function payloadOf(bytes: Buffer): Payload {
  function* slices(call: Call) {
    for (let offset = 0; offset < bytes.length; offset += SLICE) {
      yield bytes.subarray(offset, offset + SLICE);
      call.alive();
    }
  }
  return {
    size: bytes.length,
    body: (call) => Readable.from(slices(call)),
    chunks: () => Readable.from([bytes]),
    digest: async (algorithm) => createHash(algorithm).update(bytes).digest(),
  };
}
