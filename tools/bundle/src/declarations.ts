import { spawnSync } from 'node:child_process';
import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const COMMENT = /\/\*[\s\S]*?\*\//g;
const IMPORT = /\b(?:from|import)\s*\(?\s*(['"])(.+?)\1/g;

/** Checks the types, and writes the declarations that `index.d.ts` needs. The rest would name bundled packages. */
export async function writeDeclarations(outdir: string): Promise<void> {
  const all = await mkdtemp(join(tmpdir(), 'plugfs-types-'));
  try {
    const { status, error } = spawnSync('tsc', ['--emitDeclarationOnly', '--outDir', all], { stdio: 'inherit' });
    if (status !== 0) throw error ?? new Error('the type check failed');
    for (const file of await publicDeclarations(all)) await cp(join(all, file), join(outdir, file));
  } finally {
    await rm(all, { recursive: true });
  }
}

async function publicDeclarations(folder: string): Promise<Set<string>> {
  const files = new Set(['index.d.ts']);
  for (const file of files) {
    const text = await readFile(join(folder, file), 'utf8');
    for (const [, , specifier = ''] of text.replace(COMMENT, '').matchAll(IMPORT)) {
      if (specifier.startsWith('.')) files.add(join(dirname(file), specifier.replace(/\.js$/, '.d.ts')));
      else if (!usersHave(specifier)) {
        throw new Error(
          `the public types reach ${specifier} through src/${file.replace(/\.d\.ts$/, '.ts')}, and users do not ` +
            'install it. Declare what src/index.ts exports in files whose exports need only @plugfs/fs-core and Node.',
        );
      }
    }
  }
  return files;
}

function usersHave(specifier: string): boolean {
  return isBuiltin(specifier) || /^@plugfs\/fs-core(\/|$)/.test(specifier);
}
