import type { StagedWrite } from '@plugfs/fs-core';
import { count, formatTime } from '../format.js';
import { forEach, IN_PARALLEL, type Session } from '../session.js';

interface CleanupOptions {
  /** Milliseconds. */
  olderThan: number;
  yes?: boolean;
  dryRun?: boolean;
}

export default async function cleanup(session: Session, uri: string, options: CleanupOptions): Promise<void> {
  const { fs, out, signal } = session;
  const remove = options.yes && !options.dryRun;
  const cutoff = Date.now() - options.olderThan;
  const abandoned: StagedWrite[] = [];
  let recent = 0;
  for await (const write of fs.listStaged(uri, { signal })) {
    if (write.modified.getTime() <= cutoff) abandoned.push(write);
    else recent++;
  }

  let handled = 0;
  async function handle(write: StagedWrite): Promise<void> {
    if (remove) await write.discard({ signal });
    handled++;
    const record = { action: 'removed', uri: write.uri, modified: write.modified, dryRun: !remove };
    await out.result(record, `${formatTime(write.modified)}  ${write.uri}`);
  }
  await forEach(session, abandoned, handle, IN_PARALLEL);

  const writes = count(handled, 'abandoned write');
  const next = remove || handled === 0 ? '' : `; ${options.yes ? 'drop --dry-run' : 'add --yes'} to remove`;
  const spared = recent > 0 ? ` (${count(recent, 'newer write')} left alone)` : '';
  if (!out.json) out.note(`${remove ? 'removed' : 'found'} ${writes}${spared}${next}`);
}
