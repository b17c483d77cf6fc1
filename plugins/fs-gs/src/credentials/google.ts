import {
  type AuthClient,
  Compute,
  DefaultTransporter,
  GoogleAuth,
  gcpMetadata,
  type JWTInput,
} from 'google-auth-library';
import { Refusal } from '../refusal.js';
import type { Key } from './key.js';

const scopes = ['https://www.googleapis.com/auth/cloud-platform'];
const GOOGLE_TOKEN_URL = /^https:\/\/(oauth2\.googleapis\.com|www\.googleapis\.com|accounts\.google\.com)\/.*token$/;

export interface TokenRequests {
  /** In place of Google's token server. */
  url?: string;
  timeout: number;
  signal: AbortSignal;
}

export function authFromKey(key: Key, requests: TokenRequests): GoogleAuth {
  const url = requests.url ?? (GOOGLE_TOKEN_URL.test(key.token_uri ?? '') ? undefined : key.token_uri);
  const transporter = new SingleAttempts({ ...requests, url });
  const client = new GoogleAuth({ scopes }).fromJSON(key as JWTInput, { transporter });
  client.quotaProjectId = process.env.GOOGLE_CLOUD_QUOTA_PROJECT || client.quotaProjectId;
  return wrap(client, key);
}

export async function authFromMetadata(detect: boolean, requests: TokenRequests): Promise<GoogleAuth> {
  if (detect && !(await gcpMetadata.isAvailable())) {
    gcpMetadata.resetIsAvailableCache();
    const message =
      'found no Google credentials; set GOOGLE_APPLICATION_CREDENTIALS to a key file, run `gcloud auth ' +
      'application-default login`, or set gs.auth.type to UNAUTHENTICATED for an emulator or a public bucket';
    throw new Refusal({ message, code: 'ERR_CONFIG', retry: false });
  }
  return wrap(new Compute({ scopes, transporter: new SingleAttempts(requests) }));
}

/** Objects need no project. Naming one keeps the library from running `gcloud` to find it. */
function wrap(authClient: AuthClient, key?: Key): GoogleAuth {
  return new GoogleAuth<AuthClient>({ authClient, credentials: key, projectId: '-' }) as GoogleAuth;
}

/** The library's own requests, without its retries and with a way to stop them. */
class SingleAttempts extends DefaultTransporter {
  readonly #requests: TokenRequests;

  constructor(requests: TokenRequests) {
    super();
    this.#requests = requests;
  }

  override request<T>(options: Parameters<DefaultTransporter['request']>[0]) {
    const { url, timeout, signal } = this.#requests;
    const target = url && GOOGLE_TOKEN_URL.test(String(options.url)) ? url : options.url;
    return super.request<T>({ ...options, url: target, timeout, signal, retry: false, retryConfig: undefined });
  }
}
