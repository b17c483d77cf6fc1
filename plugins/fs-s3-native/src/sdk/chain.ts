import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { messageOf } from '@plugfs/fs-core/plugin';
import type { Surroundings } from '../auth/credentials.js';
import { Refusal } from '../errors.js';
import type { S3Credentials } from '../options.js';
import { requestHandler } from './request-handler.js';

/** Walks the SDK's chain afresh. With `again`, profile files are read anew: someone may have put fresh keys there. */
export async function askChain(
  { config, transport, firstRegion }: Surroundings,
  again: boolean,
): Promise<S3Credentials> {
  const clientConfig = { requestHandler: requestHandler(transport, config), maxAttempts: 1 };
  try {
    return await defaultProvider({ clientConfig, parentClientConfig: { region: firstRegion }, ignoreCache: again })();
  } catch (error) {
    const empty = messageOf(error).includes('from any providers');
    const message = empty
      ? 'found no credentials; set s3.access-key and s3.secret-key, or AWS_PROFILE, or for a public bucket ' +
        'fs.s3.aws.credentials.provider: AnonymousCredentialsProvider'
      : `cannot load credentials: ${messageOf(error)}`;
    // A source that has worked before may only be having a bad moment.
    throw new Refusal({ message, code: 'EACCES', retry: empty && !again ? false : 'transient' });
  }
}
