import type { Entry } from './contract.js';
import { hasCode, ignoring } from './errors.js';
import { compile, MAGIC } from './pattern.js';
import type { Place } from './router.js';
import type { Abortable } from './types.js';
import { nameOf } from './uri.js';

/** Splits a pattern into the directory that its plain beginning names, and the rest. */
export function splitPattern(pattern: string): { base: string; rest: string } {
  const origin = /^[a-z][a-z\d+.-]*:\/\/[^/]*/i.exec(pattern)?.[0] ?? '';
  const magic = pattern.slice(origin.length).search(MAGIC);
  if (magic < 0) return { base: pattern, rest: '' };
  const cut = pattern.lastIndexOf('/', origin.length + magic) + 1;
  return { base: pattern.slice(0, cut) || '.', rest: pattern.slice(cut) };
}

/** Lists only the directories that can still match. From a `**` on, only files match. */
export async function* glob(base: Place, pattern: string, { signal }: Abortable): AsyncIterable<Entry> {
  if (pattern === '') {
    const entry = await base.fs.stat(base.path, { signal }).catch(ignoring('ENOENT'));
    return entry && (yield entry);
  }
  const steps = await compile(pattern.replace(/\/$/, ''), base.uri);

  async function* walk(directory: string, [step, ...rest]: typeof steps): AsyncIterable<Entry> {
    if (!step) return;
    const { recursive, startsWith, name } = step;
    try {
      for await (const entry of base.fs.list(directory, { recursive, startsWith, signal })) {
        if (entry.path === directory || !name.test(entry.path.slice(directory.length + 1))) continue;
        if (rest.length === 0 && (entry.type === 'directory' || !pattern.endsWith('/'))) yield entry;
        else if (entry.type === 'directory' && !/^\.\.?$/.test(nameOf(entry.path))) yield* walk(entry.path, rest);
      }
    } catch (error) {
      if (!hasCode(error, 'ENOENT', 'ENOTDIR')) throw error;
    }
  }
  yield* walk(base.path, steps);
}
