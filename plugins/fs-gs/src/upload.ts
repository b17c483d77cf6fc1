import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Attributes, Call, Payload, Stored, UploadStream } from '@plugfs/fs-object-store';
import { hasStatus, Refusal } from '@plugfs/fs-object-store/driver';
import { jsonOf } from './api.js';
import { Crc32c, checksumOf } from './crc32c.js';
import type { Objects } from './objects.js';
import { oddAnswer } from './refusal.js';
import { fieldsFor } from './resource.js';

const INCOMPLETE = 308;
const CANCELLED = 499;

/** One request that carries the name, the metadata, the checksum and the bytes. */
export async function upload(objects: Objects, key: string, payload: Payload, attributes: Attributes, call: Call) {
  const query = { uploadType: 'multipart', name: key };
  const fields = { name: key, ...fieldsFor(attributes), crc32c: await checksumOf(payload) };
  const boundary = randomUUID();
  const opening = (type: string) => `--${boundary}\r\nContent-Type: ${type}\r\n\r\n`;
  const before = Buffer.from(
    `${opening('application/json; charset=UTF-8')}${JSON.stringify(fields)}\r\n${opening(fields.contentType)}`,
  );
  const after = Buffer.from(`\r\n--${boundary}--`);
  const body = [before, payload.body(call), after];
  const length = String(before.length + payload.size + after.length);
  const headers = { 'content-type': `multipart/related; boundary=${boundary}`, 'content-length': length };
  const json = jsonOf(await objects.insert({ query, headers, body }, attributes, call));
  return objects.verify(json, fields.crc32c, attributes, call);
}

/**
 * A resumable upload. After a failure it sends the chunk again without asking what arrived: the service
 * skips the bytes that it has, while fake-gcs-server takes the question for the end of the file.
 */
export class ResumableUpload implements UploadStream {
  readonly #objects: Objects;
  /** Whoever knows it can write the object, so it appears in no error. It also names the project that pays. */
  readonly #session: string;
  readonly #checksum: Crc32c;
  #hashed = 0;
  #stored = 0;

  static async open(objects: Objects, key: string, attributes: Attributes, call: Call): Promise<ResumableUpload> {
    const query = { uploadType: 'resumable', name: key };
    const json = { name: key, ...fieldsFor(attributes) };
    const { location } = (await objects.insert({ query, json }, attributes, call)).headers;
    if (!location) throw oddAnswer('the answer does not say where to upload');
    return new ResumableUpload(objects, objects.api.pathOf(location), await Crc32c.create(), attributes);
  }

  private constructor(
    objects: Objects,
    session: string,
    checksum: Crc32c,
    private readonly attributes: Attributes,
  ) {
    this.#objects = objects;
    this.#session = session;
    this.#checksum = checksum;
  }

  async append(payload: Payload, offset: number, call: Call): Promise<void> {
    // Only the last request needs the checksum, so the bytes are hashed while they travel.
    const outcomes = await Promise.allSettled([this.#sendAll(payload, offset, call), this.#hash(payload, offset)]);
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  async finish(payload: Payload, offset: number, call: Call): Promise<Stored> {
    await this.#hash(payload, offset);
    const crc32c = this.#checksum.digest();
    for (;;) {
      const json = await this.#send(payload, offset, crc32c, call);
      if (json) return this.#objects.verify(json, crc32c, this.attributes, call);
    }
  }

  async abort(call: Call): Promise<void> {
    try {
      await this.#objects.api.send({ method: 'DELETE', path: this.#session, buckets: [], accept: CANCELLED }, call);
    } catch (error) {
      if (!hasStatus(error, 404, 410)) throw error;
    }
  }

  /** Counts each byte once, however often a call is repeated. */
  async #hash(payload: Payload, offset: number): Promise<void> {
    let position = offset;
    for await (const chunk of payload.chunks()) {
      const fresh = chunk.subarray(Math.max(0, this.#hashed - position));
      this.#checksum.update(fresh);
      this.#hashed += fresh.length;
      position += chunk.length;
      // Lets the socket have its turn, or the chunk would leave only once it is hashed.
      await setImmediate();
    }
  }

  async #sendAll(payload: Payload, offset: number, call: Call): Promise<void> {
    while (this.#stored < offset + payload.size) {
      if (await this.#send(payload, offset, undefined, call)) throw oddAnswer('the server ended the upload early');
    }
  }

  /** Sends what the server lacks of `payload`; with `crc32c`, as the file's end. Gives the object once there is one. */
  async #send(payload: Payload, offset: number, crc32c: string | undefined, call: Call): Promise<object | undefined> {
    const [from, end] = [this.#stored, offset + payload.size];
    const headers = {
      'content-range': `bytes ${from < end ? `${from}-${end - 1}` : '*'}/${crc32c ? end : '*'}`,
      'content-length': String(end - from),
      ...this.#objects.api.encryption.headers,
      ...(crc32c && { 'x-goog-hash': `crc32c=${crc32c}` }),
    };
    const body = from < end ? payload.body(call, from - offset) : undefined;
    const response = await this.#objects.api
      .send({ method: 'PUT', path: this.#session, buckets: [], headers, body, accept: INCOMPLETE }, call)
      .catch(explainEndedSession);
    if (response.status !== INCOMPLETE) return jsonOf(response);

    const stored = Number(/^bytes=0-(\d+)$/.exec(response.headers.range ?? '')?.[1] ?? -1) + 1;
    if (stored < offset || stored > end)
      throw oddAnswer(`the server has ${stored} bytes of an upload that sent ${end}`);
    this.#stored = stored;
    if (stored > from) return undefined;
    throw new Refusal({ message: `the server stored nothing after byte ${stored}`, code: 'EIO', retry: 'transient' });
  }
}

/** Any 400, such as for a wrong checksum, ends a session, so that trying again would only hide the cause. */
function explainEndedSession(error: unknown): never {
  if (hasStatus(error, 400)) throw new Refusal({ ...error.failure, retry: false });
  if (!hasStatus(error, 404, 410)) throw error;
  const message = 'the server no longer knows this upload, which lasts a week at most; write the file again';
  throw new Refusal({ ...error.failure, message, code: 'EIO', retry: false });
}
