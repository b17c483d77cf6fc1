import { randomInt } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { FileSystemError, messageOf, newId } from '@plugfs/fs-core/plugin';

const WRITE_BUFFER = 16 * 1024;
const READ_CHUNK = 128 * 1024;

/** The end of a part that did not fit the budget. The file has no name, so not even a crash leaves it behind. */
export class SpillFile {
  readonly #folder: string;
  readonly #pending = Buffer.allocUnsafe(WRITE_BUFFER);
  #pendingLength = 0;
  #written = 0;
  #file: Promise<FileHandle> | undefined;

  constructor(
    tempDirs: readonly string[],
    private readonly uri: string,
  ) {
    this.#folder = tempDirs[randomInt(tempDirs.length)] ?? '';
  }

  async append(data: Uint8Array): Promise<void> {
    if (this.#pendingLength + data.length <= WRITE_BUFFER) {
      this.#pending.set(data, this.#pendingLength);
      this.#pendingLength += data.length;
      return;
    }
    await this.#use(async (file) => {
      await file.writeFile(this.#pending.subarray(0, this.#pendingLength));
      await file.writeFile(data);
    });
    this.#written += this.#pendingLength + data.length;
    this.#pendingLength = 0;
  }

  async *chunks(): AsyncIterable<Buffer> {
    for (let position = 0; position < this.#written; ) {
      const chunk = Buffer.allocUnsafe(Math.min(READ_CHUNK, this.#written - position));
      const { bytesRead } = await this.#use((file) => file.read(chunk, 0, chunk.length, position));
      if (bytesRead === 0) throw new FileSystemError('EIO', this.uri, `a spill file in ${this.#folder} was cut short`);
      position += bytesRead;
      yield chunk.subarray(0, bytesRead);
    }
    if (this.#pendingLength > 0) yield Buffer.from(this.#pending.subarray(0, this.#pendingLength));
  }

  async close(): Promise<void> {
    await this.#file?.then((file) => file.close()).catch(() => {});
  }

  async #use<T>(work: (file: FileHandle) => Promise<T>): Promise<T> {
    try {
      this.#file ??= this.#create();
      return await work(await this.#file);
    } catch (cause) {
      const problem = `cannot spill to ${this.#folder}: ${messageOf(cause)}; set io.tmp.dirs, or raise fs.transfer.memory`;
      throw new FileSystemError('EIO', this.uri, problem, { cause });
    }
  }

  async #create(): Promise<FileHandle> {
    const path = join(this.#folder, `plugfs-${newId()}`);
    const file = await open(path, 'wx+', 0o600);
    await unlink(path);
    return file;
  }
}
