import { randomUUID } from 'node:crypto';
import type { Plugin } from '@plugfs/fs-core';
import { createObjectStore, type Driver, type EngineOptions } from '@plugfs/fs-object-store';
import { MemoryBucket } from './bucket.js';
import { type MemoryKind, type MemoryStore, memoryDriver } from './driver.js';

export interface MemoryOptions {
  /** Default: `mem`. */
  scheme?: string;
  /** Default: `multipart`. */
  kind?: MemoryKind;
  /** Default: 1 KiB, so that a file of many parts is cheap. */
  partSize?: number;
  engine?: EngineOptions;
  /** Changes a bucket's driver, to count calls or to inject faults. Drivers are plain objects: spread them. */
  wrap?(driver: Driver): Driver;
}

export interface MemoryPlugin extends Plugin {
  /** Every bucket exists. */
  bucket(name: string): MemoryBucket;
}

/** An object store in memory, on the real engine. All `FileSystems` that are given the same plugin share its files. */
export function memoryPlugin(options: MemoryOptions = {}): MemoryPlugin {
  const { scheme = 'mem', kind = 'multipart', partSize = 1024, wrap = (driver) => driver } = options;
  const buckets = new Map<string, MemoryBucket>();
  const store: MemoryStore = {
    service: `memory-${randomUUID()}`,
    kind,
    partSize,
    bucket(name) {
      const bucket = buckets.get(name) ?? new MemoryBucket();
      buckets.set(name, bucket);
      return bucket;
    },
  };
  const engine: EngineOptions = {
    partSize,
    readBufferSize: partSize,
    ...{ multipart: {}, 'multipart-all-parts': { recovery: 'probe' as const }, compose: { staging: {} } }[kind],
    ...options.engine,
  };
  return {
    name: 'memory',
    schemes: [scheme],
    bucket: store.bucket,
    create: (context) => createObjectStore(wrap(memoryDriver(store, context.authority)), context, engine),
  };
}
