/** What the runner and a contender's process tell each other. */
export const KiB = 2 ** 10;
export const MiB = 2 ** 20;
export const GiB = 2 ** 30;

/** The name of the file, or of the tree, in every bucket and folder. */
export const NAME = 'data';

export const PROTOCOLS = ['tls', 'plain'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export type Work =
  | 'read'
  | 'write'
  | 'download'
  | 'firstByte'
  | 'ranges'
  | 'putFiles'
  | 'getFiles'
  | 'putAndGetFiles'
  | 'treeUp'
  | 'treeDown'
  | 'list';

export interface Tuning {
  partMiB: number;
  concurrency: number;
}

export interface Bucket {
  /** On local disk, a folder. */
  uri: string;
  /** The plugfs keys that reach it. The peers take their endpoint and credentials from these too. */
  config: Record<string, string>;
}

export interface Task {
  work: Work;
  /** Bytes in each file. */
  size: number;
  /** Files or ranges. */
  count?: number;
}

export interface Job extends Task {
  /** A file in `contenders/` and one of its exports. */
  client: readonly [module: string, name: string];
  bucket: Bucket;
  /** The local side of a download or of a tree's copy. */
  folder: string;
  /** Where the contender is installed, unless it is a dependency. */
  home: string;
  tuning: Tuning;
}

export interface Sample {
  seconds: number;
  cpuSeconds: number;
  peakMiB: number;
  /** Left out on local disk. */
  requests?: number;
  /** On S3: those of the requests that cost as much as a PUT. */
  dearRequests?: number;
  /** What the server sent into the link. */
  fetchedKiB?: number;
}
