import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');
export const CACHE = join(ROOT, '.cache/bench');

/** The last release that runs on glibc 2.36. */
export const OPENDAL = '0.49.1';
export const S5CMD = { version: '2.3.0', wheel: '0.3.3' };

export function installOpendal(): string {
  return cached(`opendal-${OPENDAL}`, (folder) =>
    run('npm', 'install', '--prefix', folder, '--ignore-scripts', '--no-audit', `opendal@${OPENDAL}`),
  );
}

export function installS5cmd(): string {
  return cached(`s5cmd-${S5CMD.wheel}`, (folder) => {
    run('python3', '-m', 'venv', join(folder, 'venv'));
    run(join(folder, 'venv/bin/pip'), 'install', '--quiet', '--target', folder, `s5cmd==${S5CMD.wheel}`);
    chmodSync(join(folder, 's5cmd/bin/s5cmd'), 0o755);
  });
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
