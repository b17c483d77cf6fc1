/** What plugins, and tools built on plugfs, are written with. Programs that only use files need none of it. */
export type { Configuration, Placeholders, RawValue, Setting, ValueType } from './config/setting.js';
export { readTextFile } from './config/text-file.js';
export { decimal, duration, flag, integer, oneOf, size, text } from './config/value-types.js';
export type * from './contract.js';
export { abortError, batchError, type ErrorCode, FileSystemError, hasCode, ignoring, messageOf } from './errors.js';
export { isId, newId, parseStagingName, stagingName } from './staging-name.js';
export type { Abortable, Traits } from './types.js';
