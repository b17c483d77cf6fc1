import { FileSystemError, type Plugin } from '@plugfs/fs-core/plugin';
import { createObjectStore } from '@plugfs/fs-object-store';
import { hadoopSettings, withCoreSite } from '@plugfs/fs-object-store/hadoop';
import { Api } from './api.js';
import { Credential } from './credentials/credential.js';
import type { Key } from './credentials/key.js';
import { findSource, type TokenProvider } from './credentials/source.js';
import { GcsDriver } from './driver.js';
import { findEndpoint } from './endpoint.js';
import { bucketName, engineOptions, FOR_EVER, keys } from './settings.js';
import { Transport } from './transport.js';

export interface GsOptions {
  /** The parsed content of a key file, or a function that gives access tokens. It beats every configured source. */
  credentials?: Key | TokenProvider;
}

/** The plugin, with what a configuration file cannot hold: `plugins: [gs({ credentials })]`. */
export function gs({ credentials }: GsOptions = {}): Plugin {
  return {
    name: '@plugfs/fs-gs',
    schemes: ['gs'],
    settings: [...Object.values(keys), ...hadoopSettings],
    prefixes: ['gs.', 'fs.gs.', 'google.cloud.'],

    async create(context) {
      const bucket = bucketName.parse(context.authority);
      if (!bucket) {
        throw new FileSystemError('EINVAL', `gs://${context.authority}`, 'names no bucket; write gs://<bucket>/<name>');
      }
      const config = await withCoreSite(context.config);
      const options = engineOptions(config);
      const endpoint = findEndpoint(config.get(keys.rootUrl));
      const credential = new Credential(await findSource(config, endpoint, credentials), config);
      const transport = await Transport.open(endpoint.url, Math.min(config.get(keys.connectTimeout), FOR_EVER));
      const api = new Api(endpoint, transport, credential);
      return createObjectStore(new GcsDriver(api, bucket, { composite: config.get(keys.composite) }), context, options);
    },
  };
}

export default gs();
