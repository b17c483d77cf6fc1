import { FileSystemError } from './errors.js';

export const MAGIC = /[*?[{\\]/;
const MAX_CHOICES = 10_000;
/** In picomatch's output: a star and the plain text up to the next star. */
const INNER_STAR = /\[\^\/\]\*\?(?:\\.|\[\^\/\](?!\*)|[^\\()[\]|*+?{}])+(?=\[\^\/\]\*\?)/gs;

/** A matcher for each level of a pattern. What spans levels, a `**` or a slash inside braces, matches whole paths. */
export async function compile(pattern: string, uri: string) {
  const refusal = (problem: string) => new FileSystemError('EINVAL', uri, `the pattern ${problem}`);
  // Matching backtracks, so its cost is the product of all choices.
  const segments = pattern.split('/');
  const tooManyStars = (name: string) => name.split(/\*+/).length - 1 > (/[[{]/.test(name) ? 4 : 8);
  if (pattern.length > 4096) throw refusal('is longer than 4096 characters');
  if (segments.filter((segment) => segment === '**').length > 4) throw refusal('has more than 4 **');
  if (segments.some(tooManyStars)) throw refusal('has more than 8 * in one name, or more than 4 beside { or [');
  let choices = 1;
  function choose(count: number): void {
    choices *= count;
    if (!(choices <= MAX_CHOICES)) throw refusal(`has braces that are no range, or make over ${MAX_CHOICES} choices`);
  }
  for (const braces of pattern.split('{').slice(1)) choose(braces.split(',').length);

  function expandRange(from: string, to: string): string {
    if (/^[a-z]{2}$/i.test(from + to)) return `[${[from, to].sort().join('-')}]`;
    const length = Math.abs(Number(to) - Number(from)) + 1;
    choose(length);
    const [first, width] = [Math.min(Number(from), Number(to)), /^0\d/.test(from) ? from.length : 0];
    return `(?:${Array.from({ length }, (_, index) => String(first + index).padStart(width, '0')).join('|')})`;
  }
  const { default: picomatch } = await import('picomatch');
  const options = { dot: true, nonegate: true, noextglob: true, windows: false, posix: true, fastpaths: false };
  function matcher(part: string): RegExp {
    if (part === '') return /^$/;
    // In a file name, these are not the syntax of a regular expression.
    const { source } = picomatch.makeRe(part.replace(/(?<!\\)[()|"+]/g, '\\$&'), { ...options, expandRange });
    // The first place where that text fits is always the best, so the search need never come back to it.
    return new RegExp(
      source.replace(INNER_STAR, (star, at) => `(?=(?<s${at}>${star}))\\k<s${at}>`),
      's',
    );
  }

  const spanning = segments.findIndex((it) => it === '**' || it.split('{').length > it.split('}').length);
  const parts = spanning < 0 ? segments : [...segments.slice(0, spanning), segments.slice(spanning).join('/')];
  return parts.map((part, at) => ({
    recursive: at === spanning,
    startsWith: part.split(MAGIC, 1)[0],
    name: matcher(part),
  }));
}
