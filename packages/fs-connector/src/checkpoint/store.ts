import type { FileSystems } from '@plugfs/fs-core';
import { FileSystemError, hasCode, ignoring } from '@plugfs/fs-core/plugin';
import { sweep } from '../staging.js';
import { join } from '../uris.js';
import { damaged, decodeMetadata, encodeMetadata, type Metadata, type Snapshot, sha256 } from './metadata.js';

export interface Checkpoint extends Metadata {
  snapshot: Snapshot;
}

type Content = Pick<Checkpoint, 'attempt' | 'output' | 'finished' | 'snapshot'>;

export interface StoreOptions {
  /** `<dir>/<job>`, with the entropy marker if there is one. */
  marked: string;
  /** The same without the marker. */
  directory: string;
  retained: number;
  inlineThreshold: number;
}

/**
 * One job's checkpoints. They form a chain: only someone who has seen number N complete starts on N + 1, only one can
 * complete it, and old ones are removed oldest first. So the newest is always there, and has one author.
 */
export class CheckpointStore {
  readonly #fs: FileSystems;
  readonly #options: StoreOptions;
  /** The numbers in the latest listing, in ascending order. The last may be incomplete. */
  #listed: number[] = [];

  constructor(fs: FileSystems, options: StoreOptions) {
    this.#fs = fs;
    this.#options = options;
  }

  /** `undefined` only if the job has never completed a checkpoint. */
  async newest(): Promise<Checkpoint | undefined> {
    let highest = await this.#highest();
    let suspect: number | undefined;
    while (highest > 0) {
      try {
        const checkpoint = (await this.#read(highest)) ?? (await this.#read(highest - 1));
        if (checkpoint || highest === 1) return checkpoint;
        throw damaged(this.#metadataUri(highest), 'this file is missing');
      } catch (error) {
        // A live instance may have moved on and removed what we were reading. Damage is still there on a second look.
        if (!hasCode(error, 'EINVAL', 'ESTALE') || highest === suspect) throw error;
        suspect = highest;
        highest = Math.max(highest, await this.#highest());
      }
    }
    return undefined;
  }

  /** Completes the checkpoint after `previous`. `undefined` means that another instance got there first. */
  async append(previous: Checkpoint | undefined, content: Content): Promise<Checkpoint | undefined> {
    const { marked, directory } = this.#options;
    const number = (previous?.number ?? 0) + 1;
    const checkpoint: Checkpoint = {
      number,
      time: new Date().toISOString(),
      stateDir: previous?.nextStateDir,
      nextStateDir: marked === directory ? undefined : await this.#fs.injectEntropy(join(marked, `chk-${number + 1}`)),
      ...content,
    };
    if (!(await this.#write(checkpoint))) return undefined;

    // The name may have been free only because a rival used it and removed it since. A listing is not atomic and can
    // miss a rival that is on the move, but such a rival has removed our previous checkpoint first.
    const overtaken = await this.isOvertaken(checkpoint);
    const chained = previous ? await this.#fs.exists(this.#metadataUri(previous.number)) : !overtaken;
    if (overtaken && !chained && (await this.#fs.exists(this.#metadataUri(this.#listed.at(-1) ?? number)))) {
      await this.#remove(number);
    }
    return chained && !overtaken ? checkpoint : undefined;
  }

  /** Whether another instance has begun a later checkpoint. */
  async isOvertaken({ number }: Checkpoint): Promise<boolean> {
    return (await this.#highest()) > number;
  }

  /** Removes the checkpoints that `current` has made obsolete. */
  async prune(current: Checkpoint): Promise<void> {
    for (const number of this.#listed)
      if (number <= current.number - this.#options.retained) await this.#remove(number);
  }

  /** Discards what instances that died while writing a checkpoint, up to `current`, have left half written. */
  async sweep(current: Checkpoint): Promise<void> {
    const isLitter = (uri: string) => Number(/\/chk-(\d+)\/[^/]+$/.exec(uri)?.[1]) <= current.number;
    await sweep(this.#fs, this.#options.directory, isLitter);
    if (current.stateDir) await sweep(this.#fs, current.stateDir, isLitter);
  }

  fenced(cause?: unknown): FileSystemError {
    const problem =
      'another instance of this job has taken over, so this one stops. The output is intact; ' +
      'run one instance at a time, or give each job a name of its own';
    return new FileSystemError('ESTALE', this.#options.directory, problem, cause ? { cause } : {});
  }

  async #highest(): Promise<number> {
    const numbers = [];
    try {
      for await (const { name } of this.#fs.list(this.#options.directory)) {
        if (/^chk-[1-9]\d*$/.test(name)) numbers.push(Number(name.slice('chk-'.length)));
      }
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
    }
    this.#listed = numbers.sort((a, b) => a - b);
    return this.#listed.at(-1) ?? 0;
  }

  async #read(number: number): Promise<Checkpoint | undefined> {
    const metadata = await this.#readMetadata(number);
    if (!metadata) return undefined;
    const { snapshot } = metadata;
    if ('files' in snapshot) return { ...metadata, snapshot };

    const uri = this.#stateUri(metadata, snapshot.file);
    const bytes = await this.#fs.readFile(uri).catch(ignoring('ENOENT'));
    if (bytes && sha256(bytes) === snapshot.sha256) return { ...metadata, snapshot: JSON.parse(bytes.toString()) };
    throw damaged(this.#metadataUri(number), `its state file ${uri} ${bytes ? 'has changed' : 'is missing'}`);
  }

  async #readMetadata(number: number): Promise<Metadata | undefined> {
    const uri = this.#metadataUri(number);
    const bytes = await this.#fs.readFile(uri).catch(ignoring('ENOENT'));
    return bytes && decodeMetadata(bytes, uri, number);
  }

  /** False if the number is taken. */
  async #write(checkpoint: Checkpoint): Promise<boolean> {
    const uri = this.#metadataUri(checkpoint.number);
    const state = Buffer.from(JSON.stringify(checkpoint.snapshot));
    const file = state.length > this.#options.inlineThreshold ? `_state-${checkpoint.attempt}` : undefined;
    const snapshot = file ? { file, sha256: sha256(state) } : checkpoint.snapshot;
    try {
      if (file) await this.#fs.writeFile(this.#stateUri(checkpoint, file), state);
      await this.#fs.writeFile(uri, encodeMetadata({ ...checkpoint, snapshot }), { overwrite: false });
      return true;
    } catch (error) {
      // A rival that has the number may also have swept our half-written file away, or removed its directory.
      const swept =
        hasCode(error, 'ENOENT', 'ESTALE') && ((await this.#fs.exists(uri)) || (await this.isOvertaken(checkpoint)));
      if (!swept && !hasCode(error, 'EEXIST')) throw error;
      if (file) await this.#fs.delete(this.#stateUri(checkpoint, file));
      return false;
    }
  }

  async #remove(number: number): Promise<void> {
    if (this.#options.marked !== this.#options.directory) {
      const stateDir = (await this.#readMetadata(number).catch(ignoring('EINVAL', 'ESTALE')))?.stateDir;
      if (stateDir?.endsWith(`/chk-${number}`)) await this.#fs.delete(stateDir, { recursive: true });
    }
    // A fenced instance may be writing into it. The next checkpoint removes what that leaves.
    await this.#fs.delete(this.#directoryOf(number), { recursive: true }).catch(ignoring('ENOTEMPTY', 'ENOENT'));
  }

  #directoryOf(number: number): string {
    return join(this.#options.directory, `chk-${number}`);
  }

  #metadataUri(number: number): string {
    return join(this.#directoryOf(number), '_metadata');
  }

  #stateUri({ number, stateDir }: Metadata, file: string): string {
    return join(stateDir ?? this.#directoryOf(number), file);
  }
}
