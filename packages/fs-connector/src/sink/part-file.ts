import type { FileSystems, RecoverableWriter } from '@plugfs/fs-core';
import type { StagedFile } from '../checkpoint/metadata.js';
import { GzipMembers } from './gzip.js';

/** Roughly what a Buffer costs beyond its bytes. It matters when records come one at a time. */
const CHUNK_OVERHEAD = 128;

/** One output file. `append` only gathers, so that the store is reached in large pieces, and for many files at once. */
export class PartFile {
  readonly created: number;
  touched: number;
  /** Bytes appended, before compression. */
  size = 0;
  /** The memory that `flush` would free. */
  held = 0;

  readonly #fs: FileSystems;
  readonly #uri: string;
  readonly #gzip?: GzipMembers;
  #chunks: Buffer[] = [];
  #writer?: RecoverableWriter;
  #persisted?: { handle: string; size: number };

  constructor(fs: FileSystems, uri: string, gzip: boolean, now: number) {
    this.#fs = fs;
    this.#uri = uri;
    this.#gzip = gzip ? new GzipMembers() : undefined;
    this.created = now;
    this.touched = now;
  }

  append(bytes: Buffer, now: number): void {
    this.#chunks.push(bytes);
    this.size += bytes.length;
    this.held += bytes.length + CHUNK_OVERHEAD;
    this.touched = now;
  }

  async flush(endMember = false): Promise<RecoverableWriter> {
    const block = Buffer.concat(this.#chunks);
    this.#chunks = [];
    this.held = 0;
    this.#writer ??= await this.#fs.createRecoverable(this.#uri);
    const bytes = this.#gzip ? await this.#gzip.compress(block, endMember) : block;
    if (bytes.length > 0) await this.#writer.write(bytes);
    return this.#writer;
  }

  /** `superseded` is the handle that the new one replaces. */
  async persist(): Promise<{ file: StagedFile; superseded?: string }> {
    const previous = this.#persisted;
    if (previous?.size === this.size) return { file: { uri: this.#uri, handle: previous.handle } };
    const handle = await (await this.flush(true)).persist();
    this.#persisted = { handle, size: this.size };
    return { file: { uri: this.#uri, handle }, superseded: previous?.handle };
  }

  async closeForCommit(): Promise<StagedFile> {
    return { uri: this.#uri, handle: await (await this.flush(true)).closeForCommit() };
  }

  async close(): Promise<void> {
    await this.#writer?.close();
  }
}
