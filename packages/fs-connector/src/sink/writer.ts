import type { FileSystems } from '@plugfs/fs-core';
import type { StagedFile } from '../checkpoint/metadata.js';
import { concurrently } from '../concurrently.js';
import { join } from '../uris.js';
import { checkBucket } from './buckets.js';
import type { SinkPlan } from './file-sink.js';
import { PartFile } from './part-file.js';

/** How much one file, and all files together, may gather before it goes to the store. */
const HELD_BY_FILE = 512 * 2 ** 10;
const HELD_IN_ALL = 8 * 2 ** 20;

export interface Persisted {
  /** Complete files, to publish once the checkpoint is saved. */
  rolled: StagedFile[];
  open: StagedFile[];
  /** Handles that only earlier checkpoints need. */
  superseded: string[];
}

/** Turns one attempt's records into staged files. It publishes nothing. */
export class SinkWriter<Record> {
  readonly #fs: FileSystems;
  readonly #directory: string;
  readonly #attempt: string;
  readonly #plan: SinkPlan<Record>;
  /** By bucket, the least recently used first. */
  readonly #open = new Map<string, PartFile>();
  #closing: PartFile[] = [];
  #rolled: StagedFile[] = [];
  #files = 0;

  constructor(fs: FileSystems, directory: string, attempt: string, plan: SinkPlan<Record>) {
    this.#fs = fs;
    this.#directory = directory;
    this.#attempt = attempt;
    this.#plan = plan;
  }

  get hasRolled(): boolean {
    return this.#closing.length + this.#rolled.length > 0;
  }

  /** Resolves when there is room for more, which holds the source back. */
  async write(records: Record[]): Promise<void> {
    if (records.length === 0) return;
    const now = performance.now();
    const touched = Array.from(this.#plan.group(records), ([bucket, group]) => this.#append(bucket, group, now));
    await this.#closeRolled();

    // A power of two, so that it seldom changes.
    const share = Math.min(HELD_BY_FILE, 2 ** Math.floor(Math.log2(HELD_IN_ALL / this.#open.size)));
    const full = touched.filter((file) => !file.tryToKeep(share));
    await concurrently(full, (file) => file.flush());
  }

  /** Before a checkpoint. Files only appear then, so age and idleness need no timer of their own. */
  rollDue(): void {
    const now = performance.now();
    for (const [bucket, file] of this.#open) {
      if (this.#plan.rolling.onCheckpoint || this.#isDue(file, now)) this.#roll(bucket, file);
    }
  }

  rollAll(): void {
    for (const [bucket, file] of this.#open) this.#roll(bucket, file);
  }

  /** Makes every record so far durable. */
  async persist(): Promise<Persisted> {
    await this.#closeRolled();
    const persisted: Persisted = { rolled: this.#rolled, open: [], superseded: [] };
    this.#rolled = [];
    await concurrently([...this.#open.values()], async (part) => {
      const { file, superseded } = await part.persist();
      persisted.open.push(file);
      if (superseded) persisted.superseded.push(superseded);
    });
    return persisted;
  }

  /** After a failure, which is the one to report. Keeps whatever a checkpoint may name. */
  async close(): Promise<void> {
    await Promise.allSettled([...this.#closing, ...this.#open.values()].map((file) => file.close()));
  }

  /** Returns the file that took the last record. */
  #append(bucket: string, records: Record[], now: number): PartFile {
    const { bytes, lengths } = this.#plan.encode(records);
    const { size } = this.#plan.rolling;
    let file = this.#fileFor(bucket, now);
    let start = 0;
    if (file.size + bytes.length > size) {
      let end = 0;
      for (const length of lengths()) {
        if (file.size + end - start > size) {
          file.append(bytes.subarray(start, end), now);
          file = this.#fileFor(bucket, now);
          start = end;
        }
        end += length;
      }
    }
    file.append(bytes.subarray(start), now);
    return file;
  }

  #fileFor(bucket: string, now: number): PartFile {
    const current = this.#open.get(bucket);
    if (current && this.#isDue(current, now)) this.#roll(bucket, current);
    const file = this.#open.get(bucket) ?? this.#create(bucket, now);
    this.#open.delete(bucket);
    this.#open.set(bucket, file);
    return file;
  }

  #create(bucket: string, now: number): PartFile {
    checkBucket(bucket);
    const { prefix, suffix, gzip, maxOpenBuckets } = this.#plan;
    const [leastUsed] = this.#open;
    if (leastUsed && this.#open.size >= maxOpenBuckets) this.#roll(...leastUsed);
    const name = `${prefix}-${this.#attempt}-${this.#files++}${suffix}`;
    return new PartFile(this.#fs, join(this.#directory, bucket, name), gzip, now);
  }

  #isDue(file: PartFile, now: number): boolean {
    const { size, age, idle } = this.#plan.rolling;
    return file.size > size || now - file.created >= age || now - file.touched >= idle;
  }

  #roll(bucket: string, file: PartFile): void {
    this.#open.delete(bucket);
    this.#closing.push(file);
  }

  async #closeRolled(): Promise<void> {
    await concurrently(this.#closing, async (file) => this.#rolled.push(await file.closeForCommit()));
    this.#closing = [];
  }
}
