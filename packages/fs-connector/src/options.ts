import { inspect } from 'node:util';
import { FileSystemError, type ValueType } from '@plugfs/fs-core/plugin';

export function invalid(problem: string, uri = ''): FileSystemError {
  return new FileSystemError('EINVAL', uri, problem);
}

/** Enough of a value to recognise it in a message. */
export function show(value: unknown): string {
  return inspect(value, { depth: 0, maxArrayLength: 3, maxStringLength: 100, breakLength: Infinity });
}

/** A misspelt option would otherwise fall back to its default without a word. */
export function checkNames<T extends object>(owner: string, options: T, names: readonly (keyof T & string)[]): void {
  if (typeof options !== 'object' || options === null) throw invalid(`${owner} takes an object, not ${show(options)}`);
  const unknown = Object.keys(options).find((name) => !(names as readonly string[]).includes(name));
  if (unknown) throw invalid(`${owner} has no option "${unknown}"; it has ${names.join(', ')}`);
}

/** Reads an option as its configuration key would be read, so that `'10s'` and `10_000` both work. */
export function parseOption<T>(name: string, type: ValueType<T>, value: unknown): T | undefined {
  if (value === undefined) return undefined;
  const parsed = type.parse(String(value));
  if (parsed === undefined) throw invalid(`${name} must be ${type.allowed}, not ${show(value)}`);
  return parsed;
}

/** As `parseOption`, for a limit that `Infinity` lifts. */
export function parseLimit(name: string, type: ValueType<number>, value: unknown): number | undefined {
  return value === Infinity ? value : parseOption(name, type, value);
}
