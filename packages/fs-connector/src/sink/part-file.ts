import type { FileSystems, RecoverableWriter } from '@plugfs/fs-core';
import type { StagedFile } from '../checkpoint/metadata.js';
import { GzipMembers } from './gzip.js';

/** One output file. `append` only gathers, so that the store is reached in large pieces, and for many files at once. */
export class PartFile {
  readonly created: number;
  touched: number;
  /** Bytes appended, before compression. */
  size = 0;

  readonly #fs: FileSystems;
  readonly #uri: string;
  readonly #gzip?: GzipMembers;
  /** Holds earlier batches. It is used again and again, since buffers that outlive a batch are slow to be collected. */
  #tray = Buffer.alloc(0);
  #inTray = 0;
  /** From the current batch. */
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
    this.touched = now;
  }

  /** After a batch: keeps its bytes for later if they fit into `capacity`. If not, it is time to `flush`. */
  tryToKeep(capacity: number): boolean {
    if (this.#chunks.length === 0) return true;
    if (this.#chunks.reduce((sum, chunk) => sum + chunk.length, this.#inTray) > capacity) return false;
    if (this.#tray.length !== capacity) {
      const previous = this.#tray;
      this.#tray = Buffer.allocUnsafeSlow(capacity);
      previous.copy(this.#tray, 0, 0, this.#inTray);
    }
    for (const chunk of this.#chunks.splice(0)) this.#inTray += chunk.copy(this.#tray, this.#inTray);
    return true;
  }

  async flush(endMember = false): Promise<RecoverableWriter> {
    const gathered = [this.#tray.subarray(0, this.#inTray), ...this.#chunks.splice(0)];
    this.#inTray = 0;
    this.#writer ??= await this.#fs.createRecoverable(this.#uri);
    const pieces = this.#gzip ? [await this.#gzip.compress(Buffer.concat(gathered), endMember)] : gathered;
    for (const piece of pieces) if (piece.length > 0) await this.#writer.write(piece);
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
