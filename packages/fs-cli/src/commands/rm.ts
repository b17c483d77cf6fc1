import type { FileStatus } from '@plugfs/fs-core';
import { UsageError } from '../failures.js';
import { expandAll, isLink, isRoot, needsRecursive, shortener } from '../operands.js';
import { forEach, IN_PARALLEL, type Session } from '../session.js';

interface RemoveOptions {
  recursive?: boolean;
  force?: boolean;
  ignoreMissing?: boolean;
  dryRun?: boolean;
  verbose?: boolean;
}

export default async function rm(session: Session, operands: string[], options: RemoveOptions): Promise<void> {
  const { fs, out, signal } = session;
  const { recursive, dryRun = false } = options;
  const shorten = shortener(fs);
  for (const operand of operands) refuseSlips(operand, fs.resolve(operand), options);

  function report({ uri, type }: Pick<FileStatus, 'uri' | 'type'>): Promise<void> {
    const line = `${dryRun ? 'would remove' : 'removed'} ${shorten(uri)}${type === 'file' ? '' : '/'}`;
    return out.result({ action: 'removed', uri, type, dryRun }, ...(dryRun || options.verbose ? [line] : []));
  }

  async function remove(status: FileStatus): Promise<void> {
    // Removing a link leaves alone what it points to.
    const isTree = status.type === 'directory' && !(await isLink(status.uri));
    if (isTree && !recursive) throw needsRecursive(status, 'remove');
    if (!dryRun) await fs.delete(status.uri, { recursive, signal });
    else if (recursive) await previewChildren(status, isTree);
    await report({ uri: status.uri, type: isTree ? 'directory' : 'file' });
  }

  async function previewChildren({ uri }: FileStatus, isTree: boolean): Promise<void> {
    // On an object store a file can have children too, and they go with it.
    if (!isTree && uri.startsWith('file:')) return;
    for await (const child of fs.list(uri, { recursive: true, signal })) if (child.uri !== uri) await report(child);
  }

  const matches = await expandAll(session, operands, { missingOk: options.force || options.ignoreMissing });
  await forEach(session, matches, ({ status }) => remove(status), dryRun ? {} : IN_PARALLEL);
}

/** What an unset shell variable or a stray space turns a harmless command into. */
function refuseSlips(operand: string, uri: string, { recursive, force, dryRun }: RemoveOptions): void {
  if (/(^|\/)\.\.?\/*$/.test(operand)) throw new UsageError(`will not remove '${operand}'; name the directory itself`);
  const everything = isRoot(uri.replace(/(\/\*+)+$/, '/')) && (recursive || uri.includes('**'));
  if (everything && !force && !dryRun) {
    const whole = uri.startsWith('file:') ? 'disk' : 'bucket';
    throw new UsageError(`${uri} is a whole ${whole}; add --force to remove all that it holds, or --dry-run to look`);
  }
}
