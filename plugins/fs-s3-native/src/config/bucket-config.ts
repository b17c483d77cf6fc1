import { type Configuration, FileSystemError, type Setting, type ValueType } from '@plugfs/fs-core/plugin';
import { forOneBucket } from './settings.js';

export interface Settings {
  get<T>(setting: Setting<T> & { default: string }): T;
  get<T>(setting: Setting<T>): T | undefined;
}

/** `get` gives the bucket's own value, else the general one. */
export interface BucketConfig extends Settings {
  readonly general: Configuration;
  /** Only what is set for this bucket. */
  readonly own: { get<T>(setting: Setting<T>): T | undefined; nameOf(setting: Setting<unknown>): string };
}

export function bucketConfig(general: Configuration, bucket: string): BucketConfig {
  const own: BucketConfig['own'] = {
    get: (setting) => general.get(forOneBucket(setting), { bucket }),
    nameOf: (setting) => forOneBucket(setting).key.replace('<bucket>', bucket),
  };
  return { general, own, get: <T>(setting: Setting<T>) => own.get(setting) ?? general.get(setting) };
}

/** The first of these variables that is set, checked as a key's value would be. */
export function fromEnvironment<T>(type: ValueType<T>, ...variables: string[]): T | undefined {
  for (const variable of variables) {
    const written = process.env[variable]?.trim();
    if (!written) continue;
    const value = type.parse(written);
    if (value === undefined) throw configError(`the environment variable ${variable} must be ${type.allowed}`);
    return value;
  }
  return undefined;
}

export function configError(problem: string): FileSystemError {
  return new FileSystemError('ERR_CONFIG', '', problem);
}
