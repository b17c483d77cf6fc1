import type { Entry } from './contract.js';
import { FileSystemError, hasCode, ignoring } from './errors.js';
import type { Place } from './router.js';
import type { Abortable } from './types.js';
import { nameOf } from './uri.js';

const MAGIC = /[*?[{\\]/;
const MAX_RANGE = 10_000;

/** Splits a pattern into the directory that its plain beginning names, and the rest. */
export function splitPattern(pattern: string): { base: string; rest: string } {
  const origin = /^[a-z][a-z\d+.-]+:\/\/[^/]*/i.exec(pattern)?.[0] ?? '';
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
  const steps = await compile(pattern.replace(/\/$/, ''), (problem) => {
    return new FileSystemError('EINVAL', base.uri, `the pattern ${problem}`);
  });

  async function* walk(directory: string, [step, ...rest]: typeof steps): AsyncIterable<Entry> {
    if (!step) return;
    const { recursive, startsWith, matches } = step;
    try {
      for await (const entry of base.fs.list(directory, { recursive, startsWith, signal })) {
        if (entry.path === directory || !matches(entry.path.slice(directory.length + 1))) continue;
        if (rest.length === 0 && (entry.type === 'directory' || !pattern.endsWith('/'))) yield entry;
        else if (entry.type === 'directory' && !/^\.\.?$/.test(nameOf(entry.path))) yield* walk(entry.path, rest);
      }
    } catch (error) {
      if (!hasCode(error, 'ENOENT', 'ENOTDIR')) throw error;
    }
  }
  yield* walk(base.path, steps);
}

async function compile(pattern: string, refusal: (problem: string) => Error) {
  // Matching backtracks, so its cost grows with the power of the number of stars.
  const segments = pattern.split('/');
  if (pattern.length > 4096) throw refusal('is longer than 4096 characters');
  if (segments.filter((segment) => segment === '**').length > 4) throw refusal('has more than 4 **');
  if (segments.some((segment) => segment.split(/\*+/).length > 9)) throw refusal('has more than 8 * in one name');

  function expandRange(from: string, to: string): string {
    if (/^[a-z]{2}$/i.test(from + to)) return `[${[from, to].sort().join('-')}]`;
    const length = Math.abs(Number(to) - Number(from)) + 1;
    if (!(length <= MAX_RANGE)) throw refusal(`has a range that is not of letters or of up to ${MAX_RANGE} numbers`);
    const [first, width] = [Math.min(Number(from), Number(to)), /^0\d/.test(from) ? from.length : 0];
    return `(?:${Array.from({ length }, (_, index) => String(first + index).padStart(width, '0')).join('|')})`;
  }
  const { default: picomatch } = await import('picomatch');
  const options = { dot: true, nonegate: true, noextglob: true, windows: false, posix: true, flags: 's', expandRange };

  // What spans directories, a `**` or a slash inside braces, is matched against whole paths.
  const spanning = segments.findIndex((it) => it === '**' || it.split('{').length > it.split('}').length);
  const parts = spanning < 0 ? segments : [...segments.slice(0, spanning), segments.slice(spanning).join('/')];
  return parts.map((part, index) => ({
    recursive: index === spanning,
    startsWith: part.split(MAGIC, 1)[0],
    // In a file name, these are not the syntax of a regular expression.
    matches: part ? picomatch(part.replace(/(?<!\\)[()|"]/g, '\\$&'), options) : (name: string) => name === '',
  }));
}
