import type { UriLike } from '@plugfs/fs-core';
import { duration, flag, integer, oneOf, size } from '@plugfs/fs-core/plugin';
import { checkNames, invalid, parseLimit, parseOption, show } from '../options.js';
import { type Bucketing, bucketing } from './buckets.js';
import { type BatchEncoder, batchEncoder, type Encoder } from './encoders.js';

export interface FileSinkOptions<Record> {
  /** Default: `'lines'`, which takes strings. A function gives a record's bytes, with any separator. */
  encoder?: Encoder<Record>;
  /**
   * The directory under the output that a record goes to: a pattern for the current time, or a function.
   * Default: `'yyyy-MM-dd--HH'`. The empty string means the output directory itself.
   */
  bucket?: string | ((record: Record) => string);
  /** For the time pattern, such as `'UTC'`. Default: the system's. */
  timeZone?: string;
  /** When a file is closed, for the next checkpoint to publish. `Infinity` lifts a limit. */
  rolling?: {
    /** Bytes before compression, or a size such as `'64mb'`. A file rolls once it is over this. Default: 128 MiB. */
    size?: number | string;
    /** Milliseconds since its first record, or a duration such as `'15 min'`. Default: a minute. */
    age?: number | string;
    /** The same, since its last record. Default: a minute. */
    idle?: number | string;
    onCheckpoint?: boolean;
  };
  /** Files are named `<prefix>-<uuid>-<n><suffix>`. Default: `'part'`. */
  prefix?: string;
  /** Default: none, or `'.gz'` with gzip. */
  suffix?: string;
  compression?: 'gzip' | 'none';
  /** One more bucket than this rolls the file that has gone longest without a record. Default: 512. */
  maxOpenBuckets?: number;
}

/** Where and how a job writes its records. */
export class FileSink<Record = string> {
  readonly output: UriLike;
  readonly options: Readonly<FileSinkOptions<Record>>;

  constructor(output: UriLike, options: FileSinkOptions<Record> = {}) {
    if (!output) throw invalid('FileSink needs the URI of an output directory');
    // Bad options are reported where they were written, not when the job starts.
    planSink(options);
    this.output = output;
    this.options = options;
  }
}

export interface SinkPlan<Record> {
  encode: BatchEncoder<Record>;
  group: Bucketing<Record>;
  rolling: { size: number; age: number; idle: number; onCheckpoint: boolean };
  prefix: string;
  suffix: string;
  gzip: boolean;
  maxOpenBuckets: number;
}

/** With the UUID and the number, a name must still fit whole into a staging name. */
const MAX_AFFIX_BYTES = 150;

export function planSink<Record>(options: FileSinkOptions<Record>): SinkPlan<Record> {
  const names = [
    'encoder',
    'bucket',
    'timeZone',
    'rolling',
    'prefix',
    'suffix',
    'compression',
    'maxOpenBuckets',
  ] as const;
  checkNames('FileSink', options, names);
  const gzip = parseOption('compression', oneOf(['gzip', 'none']), options.compression) === 'gzip';
  const { rolling = {}, prefix = 'part', suffix = gzip ? '.gz' : '' } = options;
  checkNames('rolling', rolling, ['size', 'age', 'idle', 'onCheckpoint']);
  if (/[/\\\p{Cc}]/u.test(prefix + suffix) || Buffer.byteLength(prefix + suffix) > MAX_AFFIX_BYTES) {
    const rule = `no slash or control character, and at most ${MAX_AFFIX_BYTES} bytes together`;
    throw invalid(`prefix and suffix must have ${rule}, not ${show(prefix)} and ${show(suffix)}`);
  }
  return {
    encode: batchEncoder(options.encoder ?? 'lines'),
    group: bucketing(options.bucket ?? 'yyyy-MM-dd--HH', options.timeZone),
    rolling: {
      size: parseLimit('rolling.size', size({ min: 1 }), rolling.size) ?? 128 * 2 ** 20,
      age: parseLimit('rolling.age', duration({ min: 1 }), rolling.age) ?? 60_000,
      idle: parseLimit('rolling.idle', duration({ min: 1 }), rolling.idle) ?? 60_000,
      onCheckpoint: parseOption('rolling.onCheckpoint', flag, rolling.onCheckpoint) ?? false,
    },
    prefix,
    suffix,
    gzip,
    maxOpenBuckets: parseLimit('maxOpenBuckets', integer({ min: 1 }), options.maxOpenBuckets) ?? 512,
  };
}
