import { mkdir, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { create, extract } from 'tar';
import { outputOf, type PublicPackage } from './workspace.js';

/** Writes and checks a package's tarball, and for a plugin its drop-in archive too. Returns their paths. */
export async function writeArchives({ name, version, dir, isPlugin }: PublicPackage, out: string): Promise<string[]> {
  const folder = basename(dir);
  const tarball = join(out, `plugfs-${folder}-${version}.tgz`);
  await outputOf('pnpm', ['pack', '--out', tarball], dir);

  const scratch = await mkdtemp(join(tmpdir(), 'plugfs-pack-'));
  try {
    const unpacked = join(scratch, folder);
    await mkdir(unpacked);
    await extract({ file: tarball, cwd: unpacked, strip: 1 });
    const flaws = await flawsOf(unpacked);
    if (flaws.length > 0) {
      await rm(tarball);
      throw new Error(`${name} is not fit to publish:\n  ${flaws.join('\n  ')}`);
    }
    if (!isPlugin) return [tarball];

    const dropIn = join(out, `${folder}-${version}.tar.gz`);
    await create({ file: dropIn, cwd: scratch, gzip: true, portable: true }, [folder]);
    return [tarball, dropIn];
  } finally {
    await rm(scratch, { recursive: true });
  }
}

async function flawsOf(pkgDir: string): Promise<string[]> {
  const files = await readdir(pkgDir);
  const manifest = JSON.parse(await readFile(join(pkgDir, 'package.json'), 'utf8'));
  const { messages } = await publint({ pkgDir, pack: false, level: 'warning' });
  return [
    ...['README.md', 'LICENSE'].filter((file) => !files.includes(file)).map((file) => `it has no ${file}`),
    ...(manifest.exports?.['.']?.types ? [] : ['it exports no types']),
    ...messages.map((message) => `publint: ${formatMessage(message, manifest)}`),
  ];
}
