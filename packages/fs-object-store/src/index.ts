export type * from './driver.js';
export { createObjectStore } from './object-store.js';
export type { EngineOptions, RetryPolicy } from './options.js';
