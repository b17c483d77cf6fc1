import type { FileStatus } from '@plugfs/fs-core';
import { formatSize, formatTime } from '../format.js';
import { asDirectory, byUri, expand, looksLikeGlob, shortener } from '../operands.js';
import { forEach, type Session } from '../session.js';

interface ListOptions {
  long?: boolean;
  humanReadable?: boolean;
  recursive?: boolean;
}

/** A longer listing is sorted in runs of this length, so that it starts soon and its memory stays flat. */
const SORTED_RUN = 10_000;

export default async function ls(
  session: Session,
  operands: string[],
  { long, humanReadable, recursive }: ListOptions,
): Promise<void> {
  const { fs, out, signal } = session;
  const shorten = shortener(fs);

  async function* matches(operand: string): AsyncGenerator<FileStatus> {
    const named = fs.resolve(operand);
    for await (const match of expand(session, operand)) {
      if (match.type === 'file' || !(recursive || match.uri === named)) yield match;
      else yield* fs.list(match.uri, { recursive, signal });
    }
  }

  await forEach(session, operands.length > 0 ? operands : ['.'], async (operand) => {
    if (out.closed) return;
    const prefix = asDirectory(fs.resolve(operand));
    function lineOf(status: FileStatus): string {
      // With several operands, a bare name would not say which one it is in.
      const bare = operands.length <= 1 && status.uri.startsWith(prefix);
      const name = bare ? status.uri.slice(prefix.length) : shorten(status.uri);
      const columns = long || humanReadable ? details(status, humanReadable) : [];
      return [...columns, status.type === 'file' ? name : asDirectory(name)].join('  ');
    }
    const entries = looksLikeGlob(operand) ? matches(operand) : fs.list(operand, { recursive, signal });
    for await (const run of sortedInRuns(entries)) {
      await out.results(run, lineOf);
      if (out.closed) return;
    }
  });
}

async function* sortedInRuns(entries: AsyncIterable<FileStatus>): AsyncGenerator<FileStatus[]> {
  const run: FileStatus[] = [];
  try {
    for await (const entry of entries) if (run.push(entry) === SORTED_RUN) yield run.splice(0).sort(byUri);
  } finally {
    // What was listed before a failure is still worth seeing.
    yield run.sort(byUri);
  }
}

function details({ type, size, modified }: FileStatus, humanReadable = false): string[] {
  const amount = humanReadable ? formatSize(size) : String(size);
  return [(type === 'file' ? amount : '-').padStart(humanReadable ? 10 : 13), formatTime(modified).padEnd(20)];
}
