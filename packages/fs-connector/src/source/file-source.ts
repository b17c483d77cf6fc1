import { setTimeout as sleep } from 'node:timers/promises';
import type { Abortable, FileSystems, UriLike } from '@plugfs/fs-core';
import { duration, FileSystemError, flag, hasCode, ignoring, messageOf, size } from '@plugfs/fs-core/plugin';
import type { Batch, Source, SourceContext } from '../job/types.js';
import { checkNames, invalid, parseOption, show } from '../options.js';
import { LONGEST_WAIT } from '../settings.js';
import { decompressorOf } from './bytes.js';
import { canonicalEncoding } from './charset.js';
import { discover } from './discover.js';
import { type LineOptions, readLines } from './lines.js';
import { type FilePosition, isSame, keyOf, Progress, type Split } from './progress.js';

export interface FileSourceOptions<Record> {
  /** Makes a record of a line. Default: the line itself, without its ending. */
  parse?(line: string, uri: string): Record;
  /** Never ends: looks for new files this often, in milliseconds or as a duration such as `'10s'`. */
  watch?: number | string;
  /** Of files without a byte-order mark: any name that `TextDecoder` knows. Default: UTF-8. */
  encoding?: string;
  /** Reads invalid bytes as U+FFFD. By default they are an error. */
  replaceInvalid?: boolean;
  /** Bytes, or a size such as `'64mb'`. Default: 16 MiB. */
  maxLineSize?: number | string;
  /** Leaves out, with a warning, what is unread of a file that has changed or gone. By default that is `ESTALE`. */
  skipChanged?: boolean;
}

type Input = UriLike | Split;

/** The lines of files, directories, globs and splits. Below those, names that start with `.` or `_` are skipped. */
export class FileSource<Record = string> implements Source<Record, FilePosition> {
  readonly #inputs: readonly Input[];
  readonly #lines: LineOptions;
  readonly #parse: FileSourceOptions<Record>['parse'];
  readonly #watch: number | undefined;
  readonly #skipChanged: boolean;

  constructor(input: Input | readonly Input[], options: FileSourceOptions<Record> = {}) {
    checkNames('FileSource', options, ['parse', 'watch', 'encoding', 'replaceInvalid', 'maxLineSize', 'skipChanged']);
    this.#inputs = [input].flat().map(checkInput);
    this.#lines = {
      encoding: options.encoding === undefined ? undefined : canonicalEncoding(options.encoding),
      replaceInvalid: parseOption('replaceInvalid', flag, options.replaceInvalid) ?? false,
      maxLineSize: parseOption('maxLineSize', size({ min: 1, max: 2 ** 28 }), options.maxLineSize) ?? 16 * 2 ** 20,
    };
    this.#parse = options.parse;
    this.#watch = parseOption('watch', duration({ min: 1, max: LONGEST_WAIT }), options.watch);
    this.#skipChanged = parseOption('skipChanged', flag, options.skipChanged) ?? false;
  }

  /**
   * Divides the input into splits of about `size` (default: 128 MiB), so that jobs can share it: every line belongs to
   * exactly one. A compressed file is one split.
   */
  async splits(fs: FileSystems, options: Abortable & { size?: number | string } = {}): Promise<Split[]> {
    checkNames('splits', options, ['size', 'signal']);
    const step = parseOption('size', size({ min: 1 }), options.size) ?? 128 * 2 ** 20;
    return (await this.#list({ fs, signal: options.signal })).flatMap((split) => {
      if (decompressorOf(split.uri)) return split;
      return Array.from({ length: Math.ceil((split.end - split.start) / step) }, (_, index) => {
        const start = split.start + index * step;
        return { ...split, start, end: Math.min(start + step, split.end) };
      });
    });
  }

  async *read(position: FilePosition | undefined, context: SourceContext): AsyncGenerator<Batch<Record, FilePosition>> {
    const progress = new Progress(position?.done ?? []);
    let splits = await this.#list(context);
    const current = position?.current;
    if (current) {
      const listed = splits.find((split) => keyOf(split) === keyOf(current));
      if (listed && isSame(listed, current)) yield* this.#readSplit(listed, current.offset, progress, context);
      else
        this.#changed(
          current,
          `${listed ? 'changed' : 'left the input'} after ${current.offset} bytes were read`,
          context,
        );
      if (!progress.recall(current)) progress.complete(listed ?? current);
    }
    while (true) {
      for (const split of splits) {
        const read = progress.recall(split);
        if (!read) yield* this.#readSplit(split, split.start, progress, context);
        else if (!isSame(read, split)) this.#changed(split, 'changed after it was read', context);
      }
      if (this.#watch === undefined) return;
      await sleep(this.#watch, undefined, { signal: context.signal });
      splits = await this.#list(context);
    }
  }

  async #list(context: SourceContext): Promise<Split[]> {
    const splits = new Map<string, Split>();
    for (const input of this.#inputs) {
      try {
        for (const split of isSplit(input) ? [input] : await discover(input, context)) splits.set(keyOf(split), split);
      } catch (error) {
        // On an object store a directory does not exist until its first file does.
        if (this.#watch === undefined || !hasCode(error, 'ENOENT')) throw error;
        context.fs.config.warn(`Waiting for input: ${messageOf(error)}`);
      }
    }
    // A file that cannot be read is better reported now than hours into the job.
    for (const { uri } of splits.values()) decompressorOf(uri);
    return [...splits.values()];
  }

  async *#readSplit(listed: Split, start: number, progress: Progress, context: SourceContext) {
    const { fs, signal } = context;
    const parse = this.#parse;
    const file = await fs.open(listed.uri, { signal }).catch(ignoring('ENOENT'));
    // Until its first line is read, a file that we found ourselves is free to change.
    const isFree = file && start === 0 && !this.#inputs.includes(listed);
    const split = isFree ? { ...listed, version: file.status.version, end: file.status.size } : listed;
    try {
      if (file?.status.version !== split.version) throw new FileSystemError('ESTALE', split.uri, 'it was replaced');
      for await (const { lines, next } of readLines(file, { start, end: split.end }, this.#lines, signal)) {
        const records = parse ? lines.map((line) => parse(line, split.uri)) : (lines as Record[]);
        yield { records, position: progress.position({ ...split, offset: next }) };
      }
    } catch (error) {
      if (!hasCode(error, 'ESTALE')) throw error;
      this.#changed(split, `${file ? 'changed' : 'was removed'} before all of it was read`, context);
    } finally {
      await file?.close();
    }
    progress.complete(split);
    // Without this, the file would count as half read for as long as no other follows it.
    yield { records: [], position: progress.position() };
  }

  #changed({ uri }: Split, what: string, { fs }: SourceContext): void {
    if (this.#skipChanged) fs.config.warn(`${uri}: the file ${what}; going on without the rest of it`);
    else throw new FileSystemError('ESTALE', uri, `the file ${what}; set skipChanged to go on without the rest of it`);
  }
}

function isSplit(input: Input): input is Split {
  return typeof input === 'object' && !(input instanceof URL);
}

function checkInput(input: Input): Input {
  if (input instanceof URL || (typeof input === 'string' && input !== '')) return input;
  const { uri, version, start, end } = (input ?? {}) as Split;
  const isRange = Number.isSafeInteger(start) && Number.isSafeInteger(end) && start >= 0 && end >= start;
  if (typeof uri === 'string' && typeof version === 'string' && isRange) return { uri, version, start, end };
  throw invalid(`FileSource reads URIs, globs and splits, not ${show(input)}`);
}
