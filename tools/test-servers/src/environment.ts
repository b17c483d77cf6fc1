import { devNull } from 'node:os';

const AMBIENT =
  /^(AWS_|GOOGLE_|GCLOUD_|GCE_|CLOUDSDK_|AZURE_|IDENTITY_|MSI_|IMDS_|STORAGE_EMULATOR_HOST$|HADOOP_CONF_DIR$|PLUGFS_(CONFIG|PLUGINS_DIR)$)/;

/** Keeps this process and its children from a developer's credentials and from the clouds' metadata services. */
export function isolateFromClouds(): void {
  for (const name of Object.keys(process.env)) if (AMBIENT.test(name)) delete process.env[name];
  Object.assign(process.env, {
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    METADATA_SERVER_DETECTION: 'none',
    AZURE_TOKEN_CREDENTIALS: 'EnvironmentCredential',
  });
}
