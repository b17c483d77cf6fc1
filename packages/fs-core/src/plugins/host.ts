import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  name?: string;
  version?: string;
  dependencies?: object;
  devDependencies?: object;
  optionalDependencies?: object;
  plugfs?: { apiVersion?: unknown; schemes?: unknown; entry?: unknown };
}

const MODULES = `${sep}node_modules${sep}`;

/** The folder of the program's package. Never the working directory as such: that may be someone else's. */
export function findHost(): string | undefined {
  const script = entryScript();
  const own = script && !script.includes(MODULES) ? ancestors(script).find(isPackage) : undefined;
  if (own) return own;
  const core = fileURLToPath(import.meta.url);
  if (core.includes(MODULES)) return core.split(MODULES, 1).find(isPackage);
  // A linked core does not know its project, but a test runner installed beside the link does.
  return script?.split(MODULES, 1).find((project) => existsSync(join(project, MODULES, '@plugfs/fs-core')));
}

export function dependencyFolders(host: string): string[] {
  const { dependencies, optionalDependencies, devDependencies } = readManifest(host) ?? {};
  const names = Object.keys({ ...dependencies, ...optionalDependencies, ...devDependencies });
  const roots = ancestors(host);
  return names.flatMap((name) => roots.map((root) => join(root, MODULES, name)).find(existsSync) ?? []);
}

export function readManifest(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) ?? undefined;
  } catch {
    return undefined;
  }
}

function entryScript(): string | undefined {
  const [, script] = process.argv;
  // After `node -e`, this is the program's first argument.
  const evaluating = process.execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
  try {
    return script && isAbsolute(script) && !evaluating ? createRequire(script).resolve(script) : undefined;
  } catch {
    return undefined;
  }
}

/** A `package.json` that only sets the module type of a build folder does not count. */
function isPackage(folder: string): boolean {
  const manifest = readManifest(folder);
  return manifest !== undefined && (Object.keys(manifest).join() !== 'type' || existsSync(join(folder, 'plugins')));
}

function ancestors(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...ancestors(dirname(path))];
}
