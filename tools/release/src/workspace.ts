import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { getPackages } from '@manypkg/get-packages';

export interface PublicPackage {
  name: string;
  version: string;
  dir: string;
  isPlugin: boolean;
}

export async function publicPackages(): Promise<PublicPackage[]> {
  const { packages } = await getPackages(process.cwd());
  return packages
    .filter(({ packageJson }) => !packageJson.private)
    .map(({ dir, packageJson }) => ({
      name: packageJson.name,
      version: packageJson.version,
      dir,
      isPlugin: 'plugfs' in packageJson,
    }));
}

export async function outputOf(command: string, args: string[], cwd?: string): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 })).stdout.trim();
}

/** Runs a command on our own terminal. */
export function run(command: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} failed`);
}

export function report(error: Error): void {
  console.error(error.message);
  process.exitCode = 1;
}
