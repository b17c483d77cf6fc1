import { StorageSharedKeyCredential } from '@azure/storage-blob';
import type { Setting, ValueType } from '@plugfs/fs-core/plugin';
import type { Account, Found } from '../account.js';
import { accountKey, accountSettings, sasToken } from '../settings.js';
import { CONNECTION_STRING, connectionStringFor } from './connection-string.js';
import { defaultCredential, oauthProviders } from './oauth.js';
import { STORAGE_SCOPE, type TokenCredential, type TokenSource, Tokens } from './tokens.js';

/** Exactly one of `key`, `sas` and `tokens` is set. */
export interface Credentials {
  /** Where they come from, in words. */
  origin: string;
  key?: StorageSharedKeyCredential;
  sas?: string;
  tokens?: Tokens;
  /** Where they are meant to go, if they say so. */
  endpoint?: string;
}

type Lookup = <T>(setting: Setting<T>) => Found<T> | undefined;

/** Makes no request. */
export function chooseCredentials(account: Account, given: TokenCredential | undefined): Credentials {
  if (given) {
    const source: TokenSource = (abortSignal) => given.getToken(STORAGE_SCOPE, { abortSignal });
    return withTokens(account, source, 'the credential given to azure()');
  }
  const own: Lookup = (setting) => account.own(setting);
  const any: Lookup = (setting) => account.find(setting);
  const forThisAccount = () => withSas(account, account.sas()) ?? sharedKey(account, own);
  return (
    // In Hadoop, the auth type belongs to abfs, and wasb goes by its own keys.
    (account.isWasb ? forThisAccount() : undefined) ??
    byAuthType(account, any) ??
    forThisAccount() ??
    withSas(account, own(accountSettings.fixedSas)) ??
    oauth(account, own) ??
    sharedKey(account, any) ??
    withSas(account, any(accountSettings.fixedSas)) ??
    oauth(account, any) ??
    fromConnectionString(account) ??
    withTokens(account, defaultCredential(account), `DefaultAzureCredential (no key is set for ${account.host})`)
  );
}

function byAuthType(account: Account, find: Lookup): Credentials | undefined {
  const type = find(accountSettings.authType);
  if (!type) return undefined;
  const missing = ({ key }: Setting<unknown>): never => {
    throw account.misconfigured(`${type.key} is ${type.value}, so set ${key}.${account.host}`);
  };
  switch (type.value) {
    case 'SharedKey':
      return sharedKey(account, find) ?? missing(accountSettings.key);
    case 'SAS':
      return withSas(account, account.sas() ?? find(accountSettings.fixedSas)) ?? missing(accountSettings.fixedSas);
    case 'OAuth':
      return oauth(account, find) ?? missing(accountSettings.oauthProvider);
  }
}

function sharedKey(account: Account, find: Lookup): Credentials | undefined {
  const provider = find(accountSettings.keyProvider);
  const key = find(accountSettings.key);
  const keyIsCloser = account.own(accountSettings.key) && !account.own(accountSettings.keyProvider);
  if (provider?.value !== 'EnvironmentVariableKeyProvider' || keyIsCloser) return withKey(account, key);
  const value = process.env.AZURE_STORAGE_KEY?.trim();
  if (!value) throw account.misconfigured(`${provider.key} takes the key from AZURE_STORAGE_KEY, which is not set`);
  return withKey(account, fromEnvironment(account, 'AZURE_STORAGE_KEY', value, accountKey));
}

function oauth(account: Account, find: Lookup): Credentials | undefined {
  const type = find(accountSettings.oauthProvider);
  if (!type) return undefined;
  const { name, source } = oauthProviders[type.value];
  return withTokens(account, source(account), `${name} (${type.key})`);
}

function fromConnectionString(account: Account): Credentials | undefined {
  const found = connectionStringFor(account);
  if (!found) return undefined;
  const field = (value: string | undefined, type: ValueType<string>) =>
    value ? fromEnvironment(account, CONNECTION_STRING, value, type) : undefined;
  // Behind a custom domain, the host does not tell the account's name.
  const credentials =
    withKey(account, field(found.key, accountKey), found.name) ?? withSas(account, field(found.sas, sasToken));
  if (!credentials) throw account.misconfigured(`${CONNECTION_STRING} has no AccountKey or SharedAccessSignature`);
  return { ...credentials, endpoint: field(found.endpoint, accountSettings.endpoint.type)?.value };
}

function fromEnvironment(account: Account, variable: string, text: string, type: ValueType<string>): Found<string> {
  const value = type.parse(text);
  if (!value) throw account.misconfigured(`${variable} must hold ${type.allowed}`);
  return { value, key: variable };
}

function withKey(account: Account, found: Found<string> | undefined, name = account.name): Credentials | undefined {
  if (!found) return undefined;
  account.config.conceal(found.value);
  return { origin: `shared key (${found.key})`, key: new StorageSharedKeyCredential(name, found.value) };
}

function withSas(account: Account, found: Found<string> | undefined): Credentials | undefined {
  if (!found) return undefined;
  const signature = new URLSearchParams(found.value).get('sig') ?? found.value;
  account.config.conceal(signature);
  account.config.conceal(encodeURIComponent(signature));
  return { origin: `SAS (${found.key})`, sas: found.value };
}

function withTokens(account: Account, source: TokenSource, origin: string): Credentials {
  return { origin, tokens: new Tokens(source, origin, account.config) };
}
