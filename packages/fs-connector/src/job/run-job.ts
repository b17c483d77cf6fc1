import type { FileSystems } from '@plugfs/fs-core';
import { FileSystemError } from '@plugfs/fs-core/plugin';
import { newAttempt } from '../checkpoint/attempt.js';
import type { Checkpoint } from '../checkpoint/store.js';
import { type Plan, planJob } from './plan.js';
import { Run } from './run.js';
import type { Job, JobResult } from './types.js';

/** A claim can lose to a live instance's checkpoint, or to the last request of a dead one. */
const CLAIM_TRIES = 5;

/**
 * Moves records from the source to the sink until the source ends, so that each appears exactly once in the output.
 * After a crash or an error, call it again: it carries on from the last checkpoint, and a finished job does nothing.
 * If another instance takes over, this one rejects with `ESTALE`.
 */
export async function runJob<In, Out = In, Position = unknown, State extends object = object>(
  fs: FileSystems,
  job: Job<In, Out, Position, State>,
): Promise<JobResult<State>> {
  const plan = await planJob(fs, job);
  for (let tries = 0; tries < CLAIM_TRIES; tries++) {
    const last = await plan.checkpoints.newest();
    if (last && last.output !== plan.output) {
      const problem = `job "${job.name}" has been writing to ${last.output}; a new output needs new checkpoints`;
      throw new FileSystemError('EINVAL', plan.output, problem);
    }
    if (last?.finished && last.snapshot.files.length === 0) return new Run(fs, job, plan, last).tidyUp();
    const claimed = await claim(plan, last);
    if (claimed) return new Run(fs, job, plan, claimed).execute();
  }
  throw plan.checkpoints.fenced();
}

/** Copies the last checkpoint to the next number, which no earlier instance can then complete. */
function claim<Out>({ checkpoints, output }: Plan<Out>, last: Checkpoint | undefined): Promise<Checkpoint | undefined> {
  return checkpoints.append(last, {
    attempt: newAttempt(last?.attempt, (last?.number ?? 0) + 1),
    output,
    finished: last?.finished ?? false,
    snapshot: last?.snapshot ?? { files: [] },
  });
}
