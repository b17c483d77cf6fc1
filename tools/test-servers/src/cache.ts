import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';

export const cacheFolder = resolve(
  process.env.PLUGFS_TEST_CACHE || join(import.meta.dirname, '../../../.cache/test-servers'),
);

/** The folder of a program, which `install` fills the first time. An interrupted installation starts again. */
export async function installed(name: string, install: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = join(cacheFolder, name);
  const marker = join(folder, 'installed');
  if (existsSync(marker)) return folder;
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  console.error(`Installing ${name} into ${cacheFolder}`);
  await install(folder);
  await writeFile(marker, '');
  return folder;
}
