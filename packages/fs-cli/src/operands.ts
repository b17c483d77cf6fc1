import { lstat } from 'node:fs/promises';
import { basename } from 'node:path';
import { type FileStatus, FileSystemError, type FileSystems } from '@plugfs/fs-core';
import { hasCode, ignoring } from '@plugfs/fs-core/plugin';
import { forEach, type Session } from './session.js';

export const STANDARD_STREAM = '-';

export const looksLikeGlob = (operand: string) => /[*?]|\[.+\]|\{.+\}/s.test(operand);

export const isRoot = (uri: string) => /^[^/]+:\/\/[^/]*\/*$/.test(uri);

export const childOf = (directory: string, name: string) => `${directory.replace(/\/$/, '')}/${name}`;

export const parentOf = (uri: string) => uri.slice(0, uri.lastIndexOf('/') + 1).replace(/([^/])\/$/, '$1');

export const byUri = (a: FileStatus, b: FileStatus) => (a.uri < b.uri ? -1 : Number(a.uri > b.uri));

export function statIfPresent({ fs, signal }: Session, uri: string): Promise<FileStatus | undefined> {
  return fs.stat(uri, { signal }).catch(ignoring('ENOENT', 'ENOTDIR'));
}

export async function isLink(uri: string): Promise<boolean> {
  const stats = uri.startsWith('file://') ? await lstat(uri.slice('file://'.length)).catch(() => {}) : undefined;
  return stats?.isSymbolicLink() ?? false;
}

/** A link that leads nowhere can still be moved or removed. */
function statEvenBrokenLink({ fs, signal }: Session, operand: string): Promise<FileStatus> {
  return fs.stat(operand, { signal }).catch(async (error: unknown) => {
    const uri = fs.resolve(operand);
    if (!(await isLink(uri))) throw error;
    return { uri, name: basename(uri), type: 'file', size: 0, modified: new Date(0), version: '' };
  });
}

/** What an operand names. A name that exists beats its reading as a glob, so `report[1].pdf` is that file. */
export async function* expand(session: Session, operand: string): AsyncGenerator<FileStatus> {
  const { fs, signal } = session;
  if (!looksLikeGlob(operand)) return yield await statEvenBrokenLink(session, operand);
  // A store may refuse the pattern as a name, and that says nothing about its matches.
  const literal = await statIfPresent(session, operand).catch(ignoring('EINVAL'));
  if (literal) return yield literal;
  let found = false;
  for await (const match of fs.glob(operand, { signal })) {
    found = true;
    yield match;
  }
  if (!found) throw new FileSystemError('ENOENT', fs.resolve(operand), 'nothing has this name or matches this pattern');
}

/** As `expand`, in the order that a shell would give. */
export async function expandSorted(session: Session, operand: string): Promise<FileStatus[]> {
  const matches: FileStatus[] = [];
  for await (const match of expand(session, operand)) matches.push(match);
  return matches.sort(byUri);
}

export interface Match {
  operand: string;
  status: FileStatus;
}

/** Expands every operand before anything is changed. One that names nothing is reported, and left out. */
export async function expandAll(session: Session, operands: readonly string[], { missingOk = false } = {}) {
  const matches = new Map<string, Match>();
  await forEach(session, operands, async (operand) => {
    try {
      for (const status of await expandSorted(session, operand)) matches.set(status.uri, { operand, status });
    } catch (error) {
      if (!missingOk || !hasCode(error, 'ENOENT', 'ENOTDIR')) throw error;
    }
  });
  return [...matches.values()];
}

/** Gives the spelling of a URI that a person would type: a local file under the working directory is relative. */
export function shortener(fs: FileSystems): (uri: string) => string {
  const here = childOf(fs.resolve('.'), '');
  return (uri) => (uri.startsWith(here) && uri !== here ? uri.slice(here.length) : uri);
}

export function needsRecursive(status: FileStatus, verb: string): FileSystemError {
  return new FileSystemError('EISDIR', status.uri, `is a directory; add -r to ${verb} it with all that it holds`);
}
