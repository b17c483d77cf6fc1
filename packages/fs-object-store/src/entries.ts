import type { Entry } from '@plugfs/fs-core/plugin';
import type { ObjectInfo } from './driver.js';

/** The metadata name under which each write leaves its id. Stored files rely on it. */
export const WRITE_ID = 'plugfsid';

export function isDirectory({ key, size, directory }: ObjectInfo): boolean {
  return directory === true || (key.endsWith('/') && size === 0);
}

export function fileEntry({ key, size, modified, version, contentType, metadata }: ObjectInfo): Entry {
  const entry: Entry = { path: `/${key}`, type: 'file', size, modified, version };
  if (contentType !== undefined) entry.contentType = contentType;
  if (metadata) entry.metadata = Object.fromEntries(Object.entries(metadata).filter(([name]) => name !== WRITE_ID));
  return entry;
}

export function directoryEntry(path: string, modified = new Date(0)): Entry {
  return { path, type: 'directory', size: 0, modified, version: '' };
}

/** What the keys of a directory's children start with. */
export function prefixOf(path: string): string {
  return `${path}/`.slice(1);
}
