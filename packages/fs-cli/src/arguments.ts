import { duration, oneOf } from '@plugfs/fs-core/plugin';
import { InvalidArgumentError } from 'commander';
import { UsageError } from './failures.js';

/** An unset shell variable gives an empty argument, which must not come to mean the working directory. */
export function operand(text: string): string {
  if (text === '') throw new UsageError('an argument is empty; name a file or a URI');
  return text;
}

export function operands(text: string, earlier: string[] = []): string[] {
  earlier.push(operand(text));
  return earlier;
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Milliseconds. The unit is required: whoever types `--older-than 7` does not mean 7 ms. */
export function age(text: string): number {
  const parsed = /^[\d.]*[1-9][\d.]*\s*$/.test(text) ? undefined : duration().parse(text.trim());
  if (parsed === undefined) throw new InvalidArgumentError('Give a number and a unit, such as 30min, 12h or 7d.');
  return parsed;
}

/** Seconds, which is also what a bare number means. */
export function lifetime(text: string): number {
  const parsed = duration({ min: 1000 }).parse(/^\d+$/.test(text) ? `${text}s` : text);
  if (parsed === undefined) throw new InvalidArgumentError('Give a second or more, such as 600, 15min or 7d.');
  return Math.round(parsed / 1000);
}

export function method(text: string): 'GET' | 'PUT' {
  const parsed = oneOf(['GET', 'PUT']).parse(text);
  if (!parsed) throw new InvalidArgumentError('Give GET or PUT.');
  return parsed;
}

/** The operands of `cp` and `mv`, of which the last is the target. */
export function sourcesAndTarget(all: string[]): [sources: string[], target: string] {
  const target = all.at(-1);
  if (all.length < 2 || !target) throw new UsageError('the target is missing; give a source, then where it should go');
  return [all.slice(0, -1), target];
}
