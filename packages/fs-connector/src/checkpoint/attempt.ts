import { randomBytes, randomUUID } from 'node:crypto';

/*
 * An attempt is one run of a job. Its id is the UUID in the names of the files that it writes:
 *
 *   3f2b8c1e-9a4d-8e07-b5c3-0000002a71fc
 *   └──────── job ────────┘ └claim─┘└──┘ random
 *
 * So a name alone tells whether staging data is this job's, and from an earlier attempt.
 */
const JOB_LENGTH = 24;
const ID_LENGTH = 36;

/** The id of the attempt that claims checkpoint `number`, after the attempt `previous`. */
export function newAttempt(previous: string | undefined, number: number): string {
  // Version 8 is for UUIDs with a layout of their own.
  const job = (previous ?? randomUUID().replace(/(?<=^.{14})4/, '8')).slice(0, JOB_LENGTH);
  return job + number.toString(16).padStart(8, '0') + randomBytes(2).toString('hex');
}

/** Which attempt of `attempt`'s job wrote the file of this name, if any did. Ids sort from older to newer. */
export function authorOf(name: string, attempt: string): string | undefined {
  const start = name.indexOf(attempt.slice(0, JOB_LENGTH));
  return start < 0 ? undefined : name.slice(start, start + ID_LENGTH);
}
