import type { FileSystems } from '@plugfs/fs-core';
import { hasCode, ignoring, messageOf } from '@plugfs/fs-core/plugin';
import { concurrently } from './concurrently.js';

/** Discards the unfinished writes under `directory` whose targets `isLitter` picks. */
export async function sweep(fs: FileSystems, directory: string, isLitter: (uri: string) => boolean): Promise<void> {
  try {
    const litter = [];
    for await (const write of fs.listStaged(directory)) if (isLitter(write.uri)) litter.push(write);
    await concurrently(litter, (write) => write.discard().catch(ignoring('ENOENT')));
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return;
    // Listing uploads takes a permission of its own. Without it the output is still exact.
    if (!hasCode(error, 'EACCES', 'ENOTSUP')) throw error;
    fs.config.warn(`Staging data may be left under ${directory}: ${messageOf(error)}`);
  }
}
