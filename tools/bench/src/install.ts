import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rclone } from '@plugfs/test-servers';

export const ROOT = join(import.meta.dirname, '../../..');
export const CACHE = join(ROOT, '.cache/bench');

/** The last release that runs on glibc 2.36. */
export const OPENDAL = '0.49.1';
export const S5CMD = '2.3.0';

export function installOpendal(): string {
  return cached(`opendal-${OPENDAL}`, (folder) =>
    run('npm', 'install', '--prefix', folder, '--ignore-scripts', '--no-audit', `opendal@${OPENDAL}`),
  );
}

export function installS5cmd(): string {
  return cached(`s5cmd-${S5CMD}`, (folder) => {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', 'create', '--quiet', '--yes', '--prefix', join(folder, 's5cmd'), ...channel, `s5cmd=${S5CMD}`);
  });
}

/** Returns the program itself. */
export async function installRclone(): Promise<string> {
  const path = await rclone();
  if (!path) throw new Error('this needs micromamba, to install rclone');
  return path;
}

/** The plugins as users drop them in: a manifest and a bundle each. */
export function installPlugins(scratch: string): string {
  const folder = join(scratch, 'plugins');
  if (existsSync(folder)) return folder;
  for (const plugin of readdirSync(join(ROOT, 'plugins'))) {
    for (const part of ['package.json', 'dist']) {
      cpSync(join(ROOT, 'plugins', plugin, part), join(folder, plugin, part), { recursive: true });
    }
  }
  return folder;
}

function cached(name: string, install: (folder: string) => void): string {
  const folder = join(CACHE, name);
  if (existsSync(join(folder, 'installed'))) return folder;
  console.error(`Installing ${name} into ${CACHE}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  install(folder);
  writeFileSync(join(folder, 'installed'), '');
  return folder;
}

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}
