import type { Plugin } from '@plugfs/fs-core/plugin';
import { createObjectStore } from '@plugfs/fs-object-store';
import { bucketConfig } from './config/bucket-config.js';
import { engineOptions } from './config/engine-options.js';
import { DELEGATION_PREFIX, settings } from './config/settings.js';
import { createDriver } from './driver.js';
import type { S3Options } from './options.js';

export type { S3Credentials, S3Options } from './options.js';

/** The plugin for `s3://` and `s3a://`, with what a configuration file cannot hold. */
export function s3(options: S3Options = {}): Plugin {
  return {
    name: '@plugfs/fs-s3-native',
    schemes: ['s3', 's3a'],
    settings,
    prefixes: ['s3.', DELEGATION_PREFIX],
    create(context) {
      const config = bucketConfig(context.config, context.authority);
      return createObjectStore(createDriver(context, config, options), context, engineOptions(config));
    },
    async obtainToken(config, { signal }) {
      const { obtainToken } = await import('./auth/obtain-token.js');
      return obtainToken(config, signal);
    },
  };
}

export default s3();
