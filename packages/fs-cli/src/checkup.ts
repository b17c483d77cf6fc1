import { FileSystemError } from '@plugfs/fs-core';
import { hasCode, ignoring, newId } from '@plugfs/fs-core/plugin';
import { type Failure, toFailure } from './failures.js';
import { childOf, isRoot, parentOf, statIfPresent } from './operands.js';
import type { Session } from './session.js';

export interface Outcome {
  check: 'list' | 'write' | 'read' | 'recover' | 'delete';
  result: 'ok' | 'failed' | 'skipped';
  /** How long it took, or why it was skipped. */
  detail?: string;
  error?: Failure;
}

const HALVES = ['Written by plugfs doctor. ', 'Safe to delete.\n'] as const;
const CONTENT = HALVES.join('');

/** Tries what programs do with a store, on two small files of its own, and removes them again. */
export class Checkup {
  readonly #session: Session;
  readonly #name = `plugfs-doctor-${newId()}`;
  readonly #written: string[] = [];
  /** Local directories that only our files brought into being, deepest first. */
  readonly #newDirectories: string[] = [];
  #directory: string;

  constructor(session: Session, uri: string) {
    this.#session = session;
    this.#directory = uri;
  }

  async *run(): AsyncGenerator<Outcome> {
    const { signal } = this.#session;
    const list = await attempt('list', () => this.#list());
    if (signal.aborted) return;
    yield list;
    // Credentials may allow writing but not listing. Any other fault would only come again.
    const reachable = !list.error || list.error.code === 'EACCES';
    const write = reachable ? await attempt('write', () => this.#write()) : skipped('write', 'list');
    if (!signal.aborted) yield write;
    if (write.result !== 'ok') {
      for (const check of ['read', 'recover', 'delete'] as const) yield skipped(check, 'write');
      return;
    }
    const read = await attempt('read', () => this.#verify(childOf(this.#directory, this.#name)));
    if (!signal.aborted) yield read;
    const recover = await attempt('recover', () => this.#recover());
    if (!signal.aborted) yield recover;
    yield await attempt('delete', () => this.#delete());
  }

  async #list(): Promise<void> {
    const { fs, signal } = this.#session;
    try {
      for await (const { uri } of fs.list(this.#directory, { signal })) {
        // A file lists as itself. We then work beside it.
        if (uri === this.#directory) this.#directory = parentOf(uri);
        return;
      }
    } catch (error) {
      if (!hasCode(error, 'ENOENT') || isRoot(this.#directory)) throw error;
      if (this.#directory.startsWith('file:')) await this.#findNewDirectories();
    }
  }

  async #findNewDirectories(): Promise<void> {
    for (let uri = this.#directory; !(await statIfPresent(this.#session, uri)); uri = parentOf(uri)) {
      this.#newDirectories.push(uri);
    }
  }

  async #write(): Promise<void> {
    const { fs, signal } = this.#session;
    const { uri } = await fs.writeFile(childOf(this.#directory, this.#name), CONTENT, { overwrite: false, signal });
    this.#written.push(uri);
  }

  async #verify(uri: string): Promise<void> {
    const { fs, signal } = this.#session;
    const content = await fs.readFile(uri, { encoding: 'utf8', signal });
    if (content !== CONTENT) throw new FileSystemError('ESTALE', uri, 'gave other bytes than were written');
  }

  async #recover(): Promise<void> {
    const { fs, signal } = this.#session;
    const uri = childOf(this.#directory, `${this.#name}-recovered`);
    let writer = await fs.createRecoverable(uri, { signal });
    try {
      await writer.write(HALVES[0], { signal });
      const handle = await writer.persist({ signal });
      await writer.close();
      writer = await fs.recover(handle, { signal });
      await writer.write(HALVES[1], { signal });
      await fs.commit(await writer.closeForCommit({ signal }));
    } catch (error) {
      // The first error is the one to explain.
      await writer.abort().catch(() => {});
      throw error;
    }
    this.#written.push(uri);
    await this.#verify(uri);
  }

  /** Goes ahead after Ctrl-C too. */
  async #delete(): Promise<void> {
    const { fs } = this.#session;
    await Promise.all(this.#written.map((uri) => fs.delete(uri)));
    for (const uri of this.#newDirectories) await fs.delete(uri).catch(ignoring('ENOTEMPTY'));
  }
}

async function attempt(check: Outcome['check'], action: () => Promise<void>): Promise<Outcome> {
  const start = performance.now();
  try {
    await action();
    return { check, result: 'ok', detail: `${Math.round(performance.now() - start)} ms` };
  } catch (error) {
    return { check, result: 'failed', error: toFailure(error) };
  }
}

function skipped(check: Outcome['check'], needed: Outcome['check']): Outcome {
  return { check, result: 'skipped', detail: `needs ${needed}` };
}
