import { FileSystemError, hasCode } from '@plugfs/fs-core/plugin';
import type { Bucket } from '../bucket.js';
import type { Download, ObjectInfo, Range } from '../driver.js';
import type { Caller } from '../requests/attempt.js';
import { failureOf, RequestFailure, reworded } from '../requests/failures.js';
import { Series } from '../requests/requests.js';

/** Fetches ranges of one version of an object: the given one, or else the first that it sees. */
export class ObjectReader {
  info: ObjectInfo | undefined;
  readonly uri: string;

  constructor(
    private readonly bucket: Bucket,
    private readonly key: string,
    private version?: string,
  ) {
    this.uri = bucket.uriOf(key);
  }

  /** A cut or silent connection resumes at its offset. `onOpen` sees the first answer, and may move `range.end`. */
  async *fetch(range: Range, caller: Caller, onOpen?: (download: Download) => void): AsyncIterable<Buffer> {
    const series = new Series(this.bucket.requests, 'read', this.uri, caller);
    const end = () => Math.min(range.end, this.info?.size ?? Infinity);
    let position = range.start;
    try {
      while (position < end()) {
        const attempt = await series.begin();
        const from = position;
        try {
          const wanted = { start: from, end: Math.min(end(), Number.MAX_SAFE_INTEGER), version: this.version };
          const download = await attempt.wait(() => this.bucket.driver.read(this.key, wanted, attempt));
          const body = download.body[Symbol.asyncIterator]();
          // A Node stream that is aborted before anyone reads it would throw where nobody listens.
          (download.body as Partial<NodeJS.EventEmitter>).on?.('error', () => {});
          if (this.pin(download.info)) onOpen?.(download);

          let offset = download.whole ? 0 : from;
          while (offset <= end()) {
            const { done, value } = await attempt.wait(() => body.next());
            if (done) series.end(position < end() ? CUT_SHORT : 'done');
            if (done) break;
            const chunk = Buffer.from(value.buffer, value.byteOffset, value.length).subarray(
              position - offset,
              end() - offset,
            );
            offset += value.length;
            position += chunk.length;
            if (chunk.length > 0) yield chunk;
          }
          if (position < end()) throw CUT_SHORT;
        } catch (error) {
          if (position > from && position >= end()) return;
          if (position > from) series.progressed();
          await series.retryAfter(error).catch((final: unknown) => {
            throw this.#explain(final);
          });
        }
      }
    } finally {
      series.end('abandoned');
    }
  }

  /** True if this is the first sight of the object. */
  pin(info: ObjectInfo): boolean {
    if (this.version !== undefined && info.version !== this.version) throw this.stale();
    if (this.info) return false;
    this.info = info;
    this.version = info.version;
    return true;
  }

  stale(error?: unknown): FileSystemError {
    return reworded(error, 'ESTALE', this.uri, 'it was replaced or deleted while it was being read; open it again');
  }

  #explain(error: unknown): unknown {
    const changed = hasCode(error, 'ENOENT', 'ESTALE') || (this.info && failureOf(error)?.status === 416);
    return this.version !== undefined && changed && error instanceof FileSystemError ? this.stale(error) : error;
  }
}

const CUT_SHORT = new RequestFailure({ message: 'the server ended its answer early', retry: 'transient' });
