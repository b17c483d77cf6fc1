import type { FileHandle } from 'node:fs/promises';
import type { Lanes } from '../contract.js';

const BUFFER_SIZE = 64 * 1024;

/** Appends to a file, gathering small chunks into one system call. */
export class Appender {
  #buffer: Buffer | undefined;
  #filled = 0;

  constructor(
    readonly file: FileHandle,
    private readonly lanes: Lanes,
  ) {}

  async write(data: Uint8Array, signal?: AbortSignal): Promise<void> {
    if (this.#filled + data.length >= BUFFER_SIZE) await this.flush(signal);
    if (data.length >= BUFFER_SIZE) return this.#writeAll(data, signal);
    this.#buffer ??= Buffer.allocUnsafe(BUFFER_SIZE);
    this.#buffer.set(data, this.#filled);
    this.#filled += data.length;
  }

  async flush(signal?: AbortSignal): Promise<void> {
    if (this.#buffer && this.#filled > 0) await this.#writeAll(this.#buffer.subarray(0, this.#filled), signal);
    this.#filled = 0;
  }

  async #writeAll(data: Uint8Array, signal: AbortSignal | undefined): Promise<void> {
    const leave = await this.lanes.enter(signal);
    try {
      for (let done = 0; done < data.length; ) done += (await this.file.write(data, done)).bytesWritten;
    } finally {
      leave();
    }
  }
}
