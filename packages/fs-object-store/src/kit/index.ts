/** The driver kit: what every driver for an HTTP service would otherwise write for itself. */
export { onAbort } from '@plugfs/fs-core/plugin';
export { abortable, mapParallel } from './async.js';
export { type BareHost, Endpoint, endpointType } from './endpoint.js';
export type { HttpHeaders, HttpRequest, Reply, Watch } from './http/messages.js';
export { extentOf, rangeHeader } from './http/ranges.js';
export { Transport, type TransportOptions } from './http/transport.js';
export { classifyRefusal, hasStatus, Refusal } from './refusal.js';
export { TokenCache, type TokenSource } from './token-cache.js';
