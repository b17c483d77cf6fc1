const AZURE_HOST = 'devstoreaccount1.blob.core.windows.net';
const OAUTH = 'fs.azure.account.oauth2';
const DELEGATION = 'security.delegation.token.provider.s3-native';

/** The keys that reach each server at `endpoint` and make failures quick. They hold no credentials. */
export const REACH = {
  moto: (endpoint) => ({
    's3.endpoint': endpoint,
    's3.region': 'us-east-1',
    's3.retry.max-num-retries': 1,
    's3.retry.base-delay': 1,
    's3.retry.throttle.base-delay': 1,
  }),
  gcs: (endpoint) => ({ 'gs.storage.root.url': endpoint, 'gs.retry.max-attempt': 1 }),
  azurite: (endpoint) => ({ 'fs.azure.endpoint': `${endpoint}/devstoreaccount1`, 'fs.azure.io.retry.max.retries': 0 }),
};

export const IMPATIENT = { 's3.socket.timeout': 100, 'gs.http.read-timeout': 100, 'fs.azure.http.read.timeout': 100 };

const s3Keys = (planted, prefix = 's3') => ({
  [`${prefix}.access-key`]: planted.word('access key'),
  [`${prefix}.secret-key`]: planted.secret('secret key'),
});

export const serviceAccount = (planted, tokenUrl) => ({
  type: 'service_account',
  client_email: 'job@project.iam.gserviceaccount.com',
  private_key: planted.privateKey(),
  token_uri: tokenUrl,
});

const sas = (planted) => `sv=2022-11-02&sp=rwdl&sig=${encodeURIComponent(planted.secret('signature'))}`;

/**
 * Each way to give credentials: `{ config, env, files, option }`, where `option` is for the plugin's factory.
 * One that takes `tokenUrl` trades its secret for a token there.
 */
export const KINDS = {
  moto: {
    'keys and a session token': (planted) => ({
      config: { ...s3Keys(planted), 's3.session-token': planted.secret('session token') },
    }),
    'the environment': (planted) => ({
      env: {
        AWS_ACCESS_KEY_ID: planted.word('access key'),
        AWS_SECRET_ACCESS_KEY: planted.secret('secret key'),
        AWS_SESSION_TOKEN: planted.secret('session token'),
      },
    }),
    'the credentials option': (planted) => ({
      option: {
        accessKeyId: planted.word('access key'),
        secretAccessKey: planted.secret('secret key'),
        sessionToken: planted.secret('session token'),
      },
    }),
    'an assumed role': (planted, tokenUrl) => ({
      config: {
        ...s3Keys(planted),
        's3.assume-role.arn': 'arn:aws:iam::123456789012:role/job',
        's3.assume-role.external-id': planted.secret('external id'),
        's3.sts.endpoint': tokenUrl,
      },
    }),
    'a delegation token': (planted, tokenUrl) => ({
      config: { ...s3Keys(planted, DELEGATION), 's3.sts.endpoint': tokenUrl },
      delegated: true,
    }),
    'a web identity': (planted, tokenUrl) => ({
      env: {
        AWS_WEB_IDENTITY_TOKEN_FILE: 'token',
        AWS_ROLE_ARN: 'arn:aws:iam::123456789012:role/job',
        AWS_ENDPOINT_URL_STS: tokenUrl,
      },
      files: { token: planted.word('identity token') },
    }),
    "a container's endpoint": (planted, tokenUrl) => ({
      env: {
        AWS_CONTAINER_CREDENTIALS_FULL_URI: tokenUrl,
        AWS_CONTAINER_AUTHORIZATION_TOKEN: planted.word('container token'),
      },
    }),
  },

  gcs: {
    "a service account's key": (planted, tokenUrl) => ({
      env: { GOOGLE_APPLICATION_CREDENTIALS: 'key.json' },
      files: { 'key.json': JSON.stringify(serviceAccount(planted, tokenUrl)) },
    }),
    "a user's login": (planted, tokenUrl) => ({
      config: { 'gs.token.server.url': tokenUrl, 'google.cloud.auth.service.account.json.keyfile': 'login.json' },
      files: {
        'login.json': JSON.stringify({
          type: 'authorized_user',
          client_id: 'me',
          client_secret: planted.secret('client secret'),
          refresh_token: planted.secret('refresh token'),
        }),
      },
    }),
    'a federated identity': (planted, tokenUrl) => ({
      env: { GOOGLE_APPLICATION_CREDENTIALS: 'federation.json' },
      files: {
        token: planted.word('identity token'),
        'federation.json': JSON.stringify({
          type: 'external_account',
          audience: 'pool',
          subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
          token_url: tokenUrl,
          credential_source: { file: 'token' },
        }),
      },
    }),
    'the credentials option': (planted, tokenUrl) => ({ option: serviceAccount(planted, tokenUrl) }),
  },

  azurite: {
    'a shared key': (planted) => ({
      config: { [`fs.azure.account.key.${AZURE_HOST}`]: planted.secret('account key') },
    }),
    'a SAS in core-site.xml': (planted) => ({
      env: { HADOOP_CONF_DIR: '.' },
      files: { 'core-site.xml': coreSite('fs.azure.sas.fixed.token', sas(planted).replaceAll('&', '&amp;')) },
    }),
    'a connection string': (planted) => ({
      env: { AZURE_STORAGE_CONNECTION_STRING: `AccountName=devstoreaccount1;SharedAccessSignature=${sas(planted)}` },
    }),
    'a client secret': (planted, tokenUrl) => ({
      config: {
        'fs.azure.account.oauth.provider.type': 'ClientCredsTokenProvider',
        [`${OAUTH}.client.id`]: 'app',
        [`${OAUTH}.client.secret`]: planted.secret('client secret'),
        [`${OAUTH}.client.endpoint`]: tokenUrl,
      },
    }),
    'a workload identity': (planted, tokenUrl) => ({
      config: { 'fs.azure.account.oauth.provider.type': 'WorkloadIdentityTokenProvider' },
      env: {
        AZURE_TENANT_ID: 'tenant',
        AZURE_CLIENT_ID: 'app',
        AZURE_AUTHORITY_HOST: tokenUrl,
        AZURE_FEDERATED_TOKEN_FILE: 'token',
      },
      files: { token: planted.word('identity token') },
    }),
    'a managed identity': (_planted, tokenUrl) => ({
      config: { 'fs.azure.account.oauth.provider.type': 'MsiTokenProvider', [`${OAUTH}.msi.endpoint`]: tokenUrl },
    }),
  },
};

export function coreSite(name, value) {
  return `<configuration><property><name>${name}</name><value>${value}</value></property></configuration>`;
}
