import { FileSystemError } from '@plugfs/fs-core';
import { sourcesAndTarget } from '../arguments.js';
import { UsageError } from '../failures.js';
import { childOf, STANDARD_STREAM, statIfPresent } from '../operands.js';
import { isDirectory, plan, type Step } from '../plan.js';
import { withProgress } from '../progress.js';
import { reporter } from '../report.js';
import { forEach, IN_PARALLEL, type Session } from '../session.js';
import { withStandardInput } from '../standard-input.js';
import { transferAll } from '../transfer.js';
import cat from './cat.js';

interface CopyOptions {
  recursive?: boolean;
  clobber: boolean;
  resume?: boolean;
  verbose?: boolean;
}

export default async function cp(session: Session, operands: string[], options: CopyOptions): Promise<void> {
  const [sources, target] = sourcesAndTarget(operands);
  if (options.resume) return copyResumably(session, sources, target, options);
  if (target === STANDARD_STREAM) return cat(session, sources);
  if (sources.includes(STANDARD_STREAM)) return copyStandardInput(session, sources, target, options);

  const { fs, signal } = session;
  const { recursive, clobber } = options;
  const report = reporter(session, 'copied', options);
  const planned = await plan(session, sources, target, recursive);
  const steps = clobber ? planned : await onlyNew(session, planned, (step) => report.skipped(step.source.uri, step.to));
  await transferAll(session, steps, async ({ source, to }, onProgress) => {
    refuseItself(source.uri, to);
    const copying = fs.copy(source.uri, to, { recursive, overwrite: clobber, signal, onProgress });
    await report.outcome(source.uri, to, copying);
  });
}

/** Core would do nothing, but whoever asks for this has mistyped, and thinks that there is a copy. */
function refuseItself(from: string, to: string): void {
  if (from === to) throw new FileSystemError('EINVAL', to, 'cannot be copied onto itself');
}

/** What the target lacks. The write's own condition would spare the rest too, but only after sending it. */
async function onlyNew(session: Session, steps: Step[], skip: (step: Step) => Promise<void>): Promise<Step[]> {
  const { fs, signal } = session;
  const fresh: Step[] = [];

  async function sift(step: Step, existing: 'file' | 'directory' | undefined): Promise<void> {
    // Where the types differ, the copy says what is wrong.
    if (existing !== step.source.type) return void fresh.push(step);
    if (existing === 'file') return skip(step);
    const taken = new Map<string, 'file' | 'directory'>();
    for await (const { name, type } of fs.list(step.to, { signal })) taken.set(name, type);
    for await (const source of fs.list(step.source.uri, { signal })) {
      const child = { source, to: childOf(step.to, source.name) };
      await sift(child, taken.get(source.name)).catch((error: unknown) => signal.aborted || session.out.fail(error));
    }
  }

  await forEach(session, steps, async (step) => sift(step, (await statIfPresent(session, step.to))?.type), IN_PARALLEL);
  return fresh;
}

async function copyStandardInput(session: Session, sources: string[], target: string, options: CopyOptions) {
  const { fs, out, signal } = session;
  if (sources.length > 1) throw new UsageError('standard input cannot be copied together with other sources');
  if (await isDirectory(session, target)) throw new UsageError(`standard input has no name; add one to ${target}`);
  const to = fs.resolve(target);
  const report = reporter(session, 'copied', options);
  await withStandardInput(signal, (chunks) =>
    withProgress(
      out,
      (onProgress) =>
        report.outcome(
          STANDARD_STREAM,
          to,
          fs.writeFile(to, chunks, { overwrite: options.clobber, signal, onProgress }),
        ),
      // A bar would draw over what the user is typing.
      { hidden: process.stdin.isTTY },
    ),
  );
}

async function copyResumably(session: Session, sources: string[], target: string, options: CopyOptions) {
  if ([...sources, target].includes(STANDARD_STREAM))
    throw new UsageError('--resume needs files; a stream cannot be rewound');
  const { ResumableUpload } = await import('../resume/upload.js');
  const report = reporter(session, 'copied', options);
  await forEach(session, await plan(session, sources, target), async ({ source, to }) => {
    refuseItself(source.uri, to);
    const upload = new ResumableUpload(session, source, to, options.clobber);
    if (options.clobber || !(await statIfPresent(session, to))) return report.outcome(source.uri, to, upload.run());
    await upload.discard();
    await report.skipped(source.uri, to);
  });
}
