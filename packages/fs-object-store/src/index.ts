export type * from './driver.js';
export type { EngineOptions, RetryPolicy } from './options.js';
