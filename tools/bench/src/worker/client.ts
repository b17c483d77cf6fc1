import type { Job } from '../job.js';
import type { Program } from './program.js';

export interface Range {
  offset: number;
  length: number;
}

/** A contender has the methods that its scenarios need. Keys are relative to the job's bucket, and paths are local. */
export interface Client {
  read?(key: string): AsyncIterable<Uint8Array>;
  /** The length is not known beforehand. */
  write?(key: string, source: AsyncIterable<Buffer>): Promise<unknown>;
  get?(key: string): Promise<Uint8Array>;
  put?(key: string, bytes: Buffer): Promise<unknown>;
  download?(key: string, path: string): Promise<unknown>;
  readRanges?(key: string, ranges: Range[]): Promise<Uint8Array[]>;
  uploadTree?(path: string, key: string): Promise<unknown>;
  downloadTree?(key: string, path: string): Promise<unknown>;
  /** Returns how many files it found. */
  list?(key: string): Promise<number>;
  /** For a contender that is another program: what its start costs, and what it has used. */
  program?: Program;
}

/** Loads the contender's code and builds its client, but makes no request. */
export type Connect = (job: Job) => Client | Promise<Client>;

export function s3Access({ bucket: { uri, config } }: Pick<Job, 'bucket'>) {
  return {
    bucket: new URL(uri).host,
    endpoint: config['s3.endpoint'] ?? '',
    region: 'us-east-1',
    credentials: { accessKeyId: config['s3.access-key'] ?? '', secretAccessKey: config['s3.secret-key'] ?? '' },
  };
}

/** The environment in which s5cmd reaches the bucket. */
export function s5cmdEnvironment(job: Pick<Job, 'bucket'>): NodeJS.ProcessEnv {
  const { region, credentials } = s3Access(job);
  return {
    AWS_REGION: region,
    AWS_ACCESS_KEY_ID: credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  };
}

/** The environment in which rclone reaches the bucket as `store:`. */
export function rcloneEnvironment(job: Pick<Job, 'bucket'>): NodeJS.ProcessEnv {
  const { endpoint, credentials } = s3Access(job);
  return {
    RCLONE_CONFIG: '/dev/null',
    RCLONE_CONFIG_STORE_TYPE: 's3',
    RCLONE_CONFIG_STORE_PROVIDER: 'Ceph',
    RCLONE_CONFIG_STORE_ENDPOINT: endpoint,
    RCLONE_CONFIG_STORE_ACCESS_KEY_ID: credentials.accessKeyId,
    RCLONE_CONFIG_STORE_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  };
}

/** Runs `action` on every item, `concurrency` at once. */
export async function inParallel<T>(
  items: Iterable<T> | AsyncIterable<T>,
  concurrency: number,
  action: (item: T) => Promise<unknown>,
): Promise<void> {
  const shared = (async function* () {
    yield* items;
  })();
  const lane = async () => {
    for await (const item of shared) await action(item);
  };
  await Promise.all(Array.from({ length: concurrency }, lane));
}
