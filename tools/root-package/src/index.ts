import * as core from '@plugfs/fs-core';
import { fallbackPluginsDir } from './plugins-dir.js';

export * from '@plugfs/fs-connector';
export * from '@plugfs/fs-core';

/** As in core, with the plugins for S3, Google Cloud Storage and Azure as the weakest source. */
export const createFileSystems: typeof core.createFileSystems = (options) =>
  core.createFileSystems({ ...options, fallbackPluginsDir: options?.fallbackPluginsDir ?? fallbackPluginsDir });
