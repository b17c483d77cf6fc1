import { type Configuration, FileSystemError, type Plugin } from '@plugfs/fs-core/plugin';
import { createObjectStore, type EngineOptions } from '@plugfs/fs-object-store';
import { hadoopSettings, withCoreSite } from '@plugfs/fs-object-store/hadoop';
import { Account } from './account.js';
import { Connection } from './connection.js';
import { chooseCredentials } from './credentials/choose.js';
import type { TokenCredential } from './credentials/tokens.js';
import { AzureDriver } from './driver.js';
import { assertTrusted, endpointOf } from './endpoint.js';
import { settings, transferSettings } from './settings.js';

export interface AzureOptions {
  /** Signs in to every account, in place of what the configuration says. Any credential of `@azure/identity` fits. */
  credential?: TokenCredential;
}

/** The plugin, with what a configuration file cannot hold: `plugins: [azure({ credential })]`. */
export function azure({ credential }: AzureOptions = {}): Plugin {
  if (credential !== undefined && typeof credential?.getToken !== 'function') {
    const problem = 'azure({ credential }) needs an object with getToken(); keys and SAS go into the configuration';
    throw new FileSystemError('ERR_CONFIG', '', problem);
  }
  return {
    name: '@plugfs/fs-azure',
    schemes: ['wasb', 'wasbs', 'abfs', 'abfss'],
    settings: [...settings, ...hadoopSettings],
    prefixes: ['fs.azure.', 'azure.'],
    async create(context) {
      const config = await withCoreSite(context.config);
      const account = new Account(config, context.scheme, context.authority);
      assertTrusted(account);
      const credentials = chooseCredentials(account, credential);
      const connection = new Connection(endpointOf(account, credentials), account.container, credentials);
      return createObjectStore(new AzureDriver(account, connection), context, engineOptions(config));
    },
  };
}

export default azure();

function engineOptions(config: Configuration): EngineOptions {
  return {
    partSize: config.get(transferSettings.blockSize),
    uploadConcurrency: config.get(transferSettings.uploadConcurrency),
    readBufferSize: config.get(transferSettings.readBufferSize),
    timeout: config.get(transferSettings.timeout),
    retry: {
      retries: config.get(transferSettings.retries),
      baseDelay: config.get(transferSettings.minBackoff),
      maxDelay: config.get(transferSettings.maxBackoff),
    },
  };
}
