import { duration, flag, integer, oneOf, type Setting, size, text, type ValueType } from '@plugfs/fs-core/plugin';

const OAUTH_PACKAGE = 'org.apache.hadoop.fs.azurebfs.oauth2';
const OAUTH_PROVIDERS = ['ClientCredsTokenProvider', 'MsiTokenProvider', 'WorkloadIdentityTokenProvider'] as const;

/** Without a final slash. The scheme is kept as written, or left out, since its default depends on the URI. */
const url: ValueType<string> = {
  allowed: 'an http or https URL without a query or a password',
  parse(written) {
    const [, scheme = '', rest] = /^(https?:\/\/)?([^/?#@\s\\][^?#@\s\\]*?)\/*$/i.exec(written) ?? [];
    const valid = rest && !/:(\/|$)/.test(rest) && URL.canParse(`https://${rest}`);
    return valid ? scheme.toLowerCase() + rest : undefined;
  },
};

export const accountKey: ValueType<string> = {
  allowed: 'an account key in Base64',
  parse: (written) => (/^[A-Za-z0-9+/]{2,}={0,2}$/.test(written) ? written : undefined),
};

/** Gives the query without its `?`, properly escaped even if the signature was pasted unescaped. */
export const sasToken: ValueType<string> = {
  allowed: 'the query of a shared access signature, with its sig parameter',
  parse(written) {
    const query = new URLSearchParams(written.replace(/^[^?=]*\?/, '').replaceAll('+', '%2B'));
    return query.get('sig') ? query.toString().replaceAll('+', '%20') : undefined;
  },
};

/** Flink takes every `fs.azure.` key as `azure.` too. */
function declare<const S extends Setting<unknown>>(setting: S, ...variants: string[]): S {
  const shortened = [setting.key, ...variants].map((key) => key.slice('fs.'.length));
  return { ...setting, aliases: [...variants, ...shortened] };
}

/** A key that holds for every account, or with `.<host>` appended for one. */
function perAccount<const S extends Setting<unknown>>(setting: S, ...variants: string[]): S {
  return declare(setting, `${setting.key}.<host>`, ...variants);
}

export const accountSettings = {
  endpoint: perAccount({
    key: 'fs.azure.endpoint',
    type: url,
    help: "The account's blob URL, for Azurite and private gateways.",
  }),
  authType: perAccount({
    key: 'fs.azure.account.auth.type',
    type: oneOf(['SharedKey', 'OAuth', 'SAS']),
    help: 'How to sign in. Without it, the credentials that are set decide.',
  }),
  key: perAccount({ key: 'fs.azure.account.key', type: accountKey, secret: true, help: "The account's shared key." }),
  keyProvider: perAccount({
    key: 'fs.azure.account.keyprovider',
    type: oneOf(['EnvironmentVariableKeyProvider', 'SimpleKeyProvider'], {
      'org.apache.flink.fs.azurefs.EnvironmentVariableKeyProvider': 'EnvironmentVariableKeyProvider',
      'org.apache.hadoop.fs.azure.SimpleKeyProvider': 'SimpleKeyProvider',
      'org.apache.hadoop.fs.azurebfs.services.SimpleKeyProvider': 'SimpleKeyProvider',
    }),
    help: 'Where the shared key is: in `AZURE_STORAGE_KEY`, or in the configuration. Takes full class names too.',
  }),
  fixedSas: perAccount(
    { key: 'fs.azure.sas.fixed.token', type: sasToken, secret: true, help: 'A SAS, as abfs spells it.' },
    'fs.azure.sas.fixed.token.<container>.<host>',
  ),
  sasProvider: perAccount({
    key: 'fs.azure.sas.token.provider.type',
    type: text,
    help: 'A Java class that issues SAS tokens.',
    ignored: 'Java classes cannot run here; set fs.azure.sas.fixed.token',
  }),
  oauthProvider: perAccount({
    key: 'fs.azure.account.oauth.provider.type',
    type: oneOf(OAUTH_PROVIDERS, Object.fromEntries(OAUTH_PROVIDERS.map((name) => [`${OAUTH_PACKAGE}.${name}`, name]))),
    help: 'Where OAuth tokens come from. Takes full class names too.',
  }),
  clientId: perAccount({
    key: 'fs.azure.account.oauth2.client.id',
    type: text,
    help: 'The application, or the user-assigned managed identity.',
  }),
  clientSecret: perAccount({
    key: 'fs.azure.account.oauth2.client.secret',
    type: text,
    secret: true,
    help: "The application's secret.",
  }),
  clientEndpoint: perAccount({
    key: 'fs.azure.account.oauth2.client.endpoint',
    type: url,
    help: "The tenant's token URL, to which the client secret is sent.",
  }),
  tenant: perAccount({
    key: 'fs.azure.account.oauth2.msi.tenant',
    type: text,
    help: 'The tenant of a workload identity. Default: `AZURE_TENANT_ID`.',
  }),
  msiEndpoint: perAccount({
    key: 'fs.azure.account.oauth2.msi.endpoint',
    type: url,
    help: 'The token URL of the instance metadata service. Default: that of the Azure service we run on.',
  }),
  authority: perAccount({
    key: 'fs.azure.account.oauth2.msi.authority',
    type: url,
    help: "The sign-in service. Default: `AZURE_AUTHORITY_HOST`, else that of the account's cloud.",
  }),
  tokenFile: perAccount({
    key: 'fs.azure.account.oauth2.token.file',
    type: text,
    help: "A workload identity's token. Default: `AZURE_FEDERATED_TOKEN_FILE`, else where Kubernetes mounts it.",
  }),
};

export const containerSas = declare({
  key: 'fs.azure.sas.<container>.<host>',
  type: sasToken,
  secret: true,
  help: 'A SAS for one container, as wasb spells it.',
});

export const transferSettings = {
  alwaysHttps: declare({
    key: 'fs.azure.always.use.https',
    type: flag,
    default: 'true',
    help: 'With false, `wasb://` and `abfs://` are not encrypted.',
  }),
  checkMd5: declare({
    key: 'fs.azure.check.block.md5',
    type: flag,
    default: 'true',
    help: 'Checks a read of a whole blob against its stored MD5, if it has one.',
  }),
  blockSize: declare({
    key: 'fs.azure.write.request.size',
    type: size({ min: 16 * 2 ** 10, max: 100 * 2 ** 20 }),
    default: '5 MiB',
    help: 'The size of a block. Smaller files are written in one request.',
  }),
  uploadConcurrency: declare({
    key: 'fs.azure.write.max.concurrent.requests',
    type: integer({ min: 1 }),
    help: 'Blocks of one file in flight at once. Default: the larger of 16 and the number of cores.',
  }),
  readBufferSize: declare({
    key: 'fs.azure.read.request.size',
    type: size({ min: 16 * 2 ** 10, max: 100 * 2 ** 20 }),
    default: '256 KiB',
    help: "The size of a stream's first request.",
  }),
  timeout: declare({
    key: 'fs.azure.http.read.timeout',
    type: duration({ min: 1, max: 86_400_000 }),
    default: '60 s',
    help: 'How long the service may stay silent.',
  }),
  retries: declare({
    key: 'fs.azure.io.retry.max.retries',
    type: integer({ min: 0 }),
    default: '3',
    help: 'How often a failed request is repeated.',
  }),
  minBackoff: declare({
    key: 'fs.azure.io.retry.min.backoff.interval',
    type: duration({ max: 86_400_000 }),
    default: '100 ms',
    help: 'The wait before the first retry. It doubles, with jitter.',
  }),
  maxBackoff: declare({
    key: 'fs.azure.io.retry.max.backoff.interval',
    type: duration({ max: 86_400_000 }),
    default: '20 s',
    help: 'The longest wait between retries.',
  }),
};

export const settings: Setting<unknown>[] = [
  ...Object.values(accountSettings),
  containerSas,
  ...Object.values(transferSettings),
];
