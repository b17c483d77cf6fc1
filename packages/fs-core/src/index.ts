export type { Plugin } from './contract.js';
export { type ErrorCode, FileSystemError } from './errors.js';
export type * from './types.js';
