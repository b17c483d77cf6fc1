import type { Account } from './account.js';
import type { Credentials } from './credentials/choose.js';
import { connectionStringFor } from './credentials/connection-string.js';
import { accountSettings, transferSettings } from './settings.js';
import { isPrivateChannel, withScheme } from './urls.js';

/** A URI can come from anyone, and must not be able to send our credentials to a host of its choosing. */
export function assertTrusted(account: Account): void {
  if (account.signInService || account.isConfigured || connectionStringFor(account)?.namesHost) return;
  throw account.misconfigured(
    `${account.host} is not an Azure storage host, so it gets no credentials; ` +
      `if it is yours, name it in ${accountSettings.endpoint.key}.${account.host}`,
  );
}

/** The account's blob URL, without a final slash. */
export function endpointOf(account: Account, credentials: Credentials): string {
  const encrypted = /^(wasbs|abfss)$/.test(account.scheme) || account.config.get(transferSettings.alwaysHttps);
  const address = account.find(accountSettings.endpoint)?.value ?? credentials.endpoint ?? account.blobHost;
  const endpoint = withScheme(address, encrypted ? 'https' : 'http');
  if (credentials.tokens && !isPrivateChannel(endpoint)) {
    throw account.misconfigured(`${endpoint} would get an OAuth token unencrypted; use https, or a shared key`);
  }
  return endpoint;
}
