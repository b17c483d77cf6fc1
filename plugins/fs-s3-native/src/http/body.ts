import { createHash, hash } from 'node:crypto';
import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import type { Call, Payload } from '@plugfs/fs-object-store';
import type { HttpHeaders } from '@plugfs/fs-object-store/driver';
import { type ChunkSigner, EMPTY_HASH } from './signer.js';

/** A request's body, with what lets the server check every byte of it. */
export interface Body {
  headers: HttpHeaders;
  /** For `x-amz-content-sha256`. */
  hash: string;
  open(signChunk: ChunkSigner): Buffer | Readable;
}

export interface Integrity {
  signed: boolean;
  chunked: boolean;
  crc32: boolean;
  md5: boolean;
  /** The server is known to verify a CRC32, which some take and ignore. */
  crc32IsVerified: boolean;
  tls: boolean;
}

/** MinIO refuses chunks above 16 MiB, and a signed chunk is held until it is hashed. */
const CHUNK_SIZE = 2 ** 20;
export const CRC_HEADER = 'x-amz-checksum-crc32';

export async function uploadBody(payload: Payload, call: Call, integrity: Integrity): Promise<Body> {
  const { signed, chunked } = integrity;
  const headers: HttpHeaders = {};
  if (integrity.md5) headers['content-md5'] = (await payload.digest('md5')).toString('base64');
  if (integrity.crc32) headers['x-amz-sdk-checksum-algorithm'] = 'CRC32';
  if (signed && chunked && payload.size > 0) {
    const body = integrity.crc32 ? withTrailer(payload, call) : signedChunks(payload, call);
    return { ...body, headers: { ...headers, ...body.headers } };
  }
  headers['content-length'] = String(payload.size);
  if (integrity.crc32) headers[CRC_HEADER] = await checksumOf(payload);
  return { headers, hash: signed ? await signedHash(payload, integrity) : '', open: () => payload.body(call) };
}

/** TLS keeps a body from being forged, so one checksum that the server verifies is enough there. */
async function signedHash(payload: Payload, { tls, md5, crc32, crc32IsVerified }: Integrity): Promise<string> {
  if (tls && (md5 || (crc32 && crc32IsVerified))) return 'UNSIGNED-PAYLOAD';
  return (await payload.digest('sha256')).toString('hex');
}

/** A short document. Bulk delete demands the MD5. */
export function xmlBody(xml: string): Body {
  const bytes = Buffer.from(xml);
  return {
    headers: { 'content-type': 'application/xml', 'content-md5': hash('md5', bytes, 'base64') },
    hash: hash('sha256', bytes),
    open: () => bytes,
  };
}

/** CRC32 as S3 writes it. */
export class Checksum {
  #value = 0;

  update(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#value = crc32(bytes, this.#value);
  }

  toString(encoding: 'base64' | 'hex' = 'base64'): string {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(this.#value);
    return bytes.toString(encoding);
  }
}

async function checksumOf(payload: Payload): Promise<string> {
  const checksum = new Checksum();
  for await (const bytes of payload.chunks()) checksum.update(bytes);
  return String(checksum);
}

function withTrailer(payload: Payload, call: Call): Body {
  const opening = (size: number) => `${size.toString(16)}\r\n`;
  const ending = (checksum: Checksum) => `0\r\n${CRC_HEADER}:${checksum}\r\n\r\n`;
  async function* frames() {
    const checksum = new Checksum();
    for await (const { pieces, size } of chunksOf(payload)) {
      for (const piece of pieces) checksum.update(piece);
      yield* [opening(size), ...pieces, '\r\n'];
    }
    yield ending(checksum);
  }
  return {
    headers: { ...chunkedHeaders(payload, opening, ending(new Checksum())), 'x-amz-trailer': CRC_HEADER },
    hash: 'STREAMING-UNSIGNED-PAYLOAD-TRAILER',
    open: () => Readable.from(reporting(frames(), call)),
  };
}

function signedChunks(payload: Payload, call: Call): Body {
  const opening = (size: number, signature = EMPTY_HASH) => `${size.toString(16)};chunk-signature=${signature}\r\n`;
  async function* frames(sign: ChunkSigner) {
    for await (const { pieces, size } of chunksOf(payload)) {
      const digest = pieces.reduce((sum, piece) => sum.update(piece), createHash('sha256')).digest('hex');
      yield* [opening(size, sign(digest)), ...pieces, '\r\n'];
    }
    yield `${opening(0, sign(EMPTY_HASH))}\r\n`;
  }
  return {
    headers: chunkedHeaders(payload, opening, `${opening(0)}\r\n`),
    hash: 'STREAMING-AWS4-HMAC-SHA256-PAYLOAD',
    open: (sign) => Readable.from(reporting(frames(sign), call)),
  };
}

function chunkedHeaders({ size }: Payload, opening: (size: number) => string, ending: string): HttpHeaders {
  const framed = (bytes: number) => (bytes === 0 ? 0 : opening(bytes).length + bytes + 2);
  const length = Math.floor(size / CHUNK_SIZE) * framed(CHUNK_SIZE) + framed(size % CHUNK_SIZE) + ending.length;
  return {
    'content-encoding': 'aws-chunked',
    'content-length': String(length),
    'x-amz-decoded-content-length': String(size),
  };
}

/** Regroups the payload into chunks of one size, without copying it. */
async function* chunksOf(payload: Payload): AsyncGenerator<{ pieces: Buffer[]; size: number }> {
  let chunk = { pieces: [] as Buffer[], size: 0 };
  for await (let rest of payload.chunks()) {
    while (rest.length > 0) {
      // Small pieces, so that even a slow link shows progress within the timeout.
      const piece = rest.subarray(0, Math.min(CHUNK_SIZE - chunk.size, CHUNK_SIZE / 4));
      rest = rest.subarray(piece.length);
      chunk.pieces.push(piece);
      chunk.size += piece.length;
      if (chunk.size < CHUNK_SIZE) continue;
      yield chunk;
      chunk = { pieces: [], size: 0 };
    }
  }
  if (chunk.size > 0) yield chunk;
}

async function* reporting<T>(frames: AsyncIterable<T>, call: Call): AsyncGenerator<T> {
  for await (const frame of frames) {
    yield frame;
    call.alive();
  }
}
