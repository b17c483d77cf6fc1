import { FileSystemError, type FileSystems } from '@plugfs/fs-core';
import type { StagedFile } from '../checkpoint/metadata.js';
import type { Checkpoint } from '../checkpoint/store.js';
import { capture, type Json, pack, unpack } from '../checkpoint/values.js';
import { invalid, show } from '../options.js';
import { Output } from '../sink/output.js';
import { SinkWriter } from '../sink/writer.js';
import { Feed } from './feed.js';
import type { Plan } from './plan.js';
import type { Batch, Job, JobResult } from './types.js';

/** Keeps a job with a short interval and a silent source from polling the store without pause. */
const SHORTEST_WAIT = 200;

/** One attempt at a job, from the checkpoint that it claimed. Batches and checkpoints take turns. */
export class Run<In, Out, Position, State extends object> {
  readonly #fs: FileSystems;
  readonly #job: Job<In, Out, Position, State>;
  readonly #plan: Plan<Out>;
  readonly #output: Output;
  readonly #writer: SinkWriter<Out>;
  readonly #state: State;
  #position: () => Json | undefined;
  #last: Checkpoint;
  /** Records were taken in, or files published, that the last checkpoint does not know of. */
  #changed = false;

  constructor(fs: FileSystems, job: Job<In, Out, Position, State>, plan: Plan<Out>, start: Checkpoint) {
    this.#fs = fs;
    this.#job = job;
    this.#plan = plan;
    this.#last = start;
    this.#output = new Output(fs, plan.output, start.attempt, plan.ignoreMissingFiles);
    this.#writer = new SinkWriter(fs, plan.output, start.attempt, plan.sink);
    this.#state = unpack(start.snapshot.state ?? plan.initialState) as State;
    this.#position = () => start.snapshot.position;
  }

  async execute(): Promise<JobResult<State>> {
    try {
      const resumed = this.#last.number > 1;
      if (resumed) await this.#restore();
      else await this.#plan.checkpoints.sweep(this.#last);
      const finished = this.#last.finished || (await this.#consume());

      this.#writer.rollAll();
      await this.#checkpoint(finished);
      // A replaced instance may have woken up and staged more since the first sweep.
      if (resumed) await this.#output.sweepEarlierAttempts();
      // A checkpoint without files records that they are out, so that consumers are free to move them.
      if (this.#changed) await this.#checkpoint(finished);
      return { status: finished ? 'finished' : 'stopped', state: this.#state };
    } catch (error) {
      throw await this.#giveUp(error);
    }
  }

  /** For a job that has finished, but may have died before it had cleaned up. */
  async tidyUp(): Promise<JobResult<State>> {
    await this.#output.sweepEarlierAttempts();
    await this.#plan.checkpoints.sweep(this.#last);
    await this.#plan.checkpoints.prune(this.#last);
    return { status: 'already-finished', state: this.#state };
  }

  async #restore(): Promise<void> {
    await this.#publish(this.#last.snapshot.files, true);
    await this.#output.sweepEarlierAttempts();
    await this.#plan.checkpoints.sweep(this.#last);
  }

  /** True if the source has ended, false if the run was stopped. */
  async #consume(): Promise<boolean> {
    const { source, stopSignal } = this.#job;
    const isOwnOutput = (uri: string) => this.#output.owns(uri);
    const feed = new Feed(source, this.#savedPosition(), { fs: this.#fs, isOwnOutput });
    let ended = false;
    try {
      let due = performance.now() + this.#plan.interval;
      while (!stopSignal?.aborted) {
        const batch = await feed.next(Math.max(due - performance.now(), SHORTEST_WAIT), stopSignal);
        ended = batch === 'ended';
        if (ended) break;
        if (typeof batch === 'object') await this.#process(batch);
        if (performance.now() < due) continue;
        await this.#tick();
        due = performance.now() + this.#plan.interval;
      }
    } catch (error) {
      await feed.close().catch(() => {});
      throw error;
    }
    await feed.close();
    if (ended && this.#job.finish) await this.#emit('finish', await this.#job.finish(this.#state));
    return ended;
  }

  async #process({ records, position }: Batch<In, Position>): Promise<void> {
    this.#position = capture(position, 'the position');
    this.#changed = true;
    await this.#emit('process', this.#job.process ? await this.#job.process(records, this.#state) : records);
  }

  async #emit(origin: string, records: Iterable<unknown>): Promise<void> {
    if (typeof records !== 'object' || !records?.[Symbol.iterator]) {
      throw invalid(`${origin} must return an array or another iterable of records, not ${show(records)}`);
    }
    await this.#writer.write(Array.isArray(records) ? records : [...records]);
  }

  async #tick(): Promise<void> {
    this.#writer.rollDue();
    if (this.#changed || this.#writer.hasRolled) await this.#checkpoint(false);
    else if (await this.#plan.checkpoints.isOvertaken(this.#last)) throw this.#plan.checkpoints.fenced();
  }

  /** The protocol: persist, save, make sure that we are still the only instance, and only then publish. */
  async #checkpoint(finished: boolean): Promise<void> {
    const { checkpoints, output } = this.#plan;
    const state = pack(this.#state, 'the state');
    const { rolled, open, superseded } = await this.#writer.persist();
    const snapshot = { position: this.#position(), state, files: [...rolled, ...open] };
    const saved = await checkpoints.append(this.#last, { attempt: this.#last.attempt, output, finished, snapshot });
    if (!saved) throw checkpoints.fenced();
    this.#last = saved;
    await this.#output.release(superseded);
    await this.#publish(rolled, false);
  }

  async #publish(files: StagedFile[], restored: boolean): Promise<void> {
    const published = await this.#output.commit(files);
    this.#changed = files.length > 0;
    await this.#plan.checkpoints.prune(this.#last);
    await this.#job.onCheckpoint?.({ number: this.#last.number, position: this.#savedPosition(), published, restored });
  }

  #savedPosition(): Position | undefined {
    const { position } = this.#last.snapshot;
    return position === undefined ? undefined : (unpack(position) as Position);
  }

  /** Frees the open files, and returns the error to report. */
  async #giveUp(error: unknown): Promise<unknown> {
    await this.#writer.close();
    if (!(error instanceof FileSystemError)) return error;
    // A successor sweeps our staging data, so being replaced can show as almost any failure of the store.
    const { checkpoints } = this.#plan;
    const newest = await checkpoints.newest().catch(() => undefined);
    if (!newest || newest.number <= this.#last.number || newest.attempt === this.#last.attempt) return error;
    // It may have finished long ago, and then nobody else would remove what we staged since.
    await this.#output.sweepThisAttempt(newest.snapshot.files).catch(() => {});
    const fenced = checkpoints.fenced(error);
    return fenced.message === error.message ? error : fenced;
  }
}
