import { type Configuration, messageOf, type PluginContext, type Setting } from '@plugfs/fs-core/plugin';
import type { Call } from '@plugfs/fs-object-store';
import { Refusal, TokenCache, type TokenSource } from '@plugfs/fs-object-store/driver';
import { configError, type KeyScope } from '../config/key-scope.js';
import { keys } from '../config/settings.js';
import type { S3Credentials, S3Options } from '../options.js';
import { decodeToken, TOKEN_SERVICE } from './token.js';

/** Where a bucket's requests get their keys. */
export interface Credentials {
  /** `undefined` sends the request unsigned. */
  current(call: Pick<Call, 'signal'>): S3Credentials | undefined | Promise<S3Credentials | undefined>;
  /** The server says that these have expired. True if `current` now gives others. */
  replace(expired: S3Credentials, signal: AbortSignal): boolean | Promise<boolean>;
  /** For `plugfs doctor`. */
  describe(): string;
}

export const ANONYMOUS = fixed('none (anonymous)', undefined);

function fixed(name: string, credentials: S3Credentials | undefined): Credentials {
  return { current: () => credentials, replace: () => false, describe: () => name };
}

/** Keys of one scope only: a bucket's key never pairs up with the general secret or session token. */
export function staticKeys(all: KeyScope): Credentials | undefined {
  const scope = all.has(keys.accessKey) ? all.agreeingWith(keys.accessKey) : all;
  const pair = keyPair(scope, keys.accessKey, keys.secretKey);
  const sessionToken = scope.get(keys.sessionToken);
  if (!pair && sessionToken) throw unpaired(scope, keys.sessionToken, keys.accessKey);
  return pair && fixed(scope.nameOf(keys.accessKey), { ...pair, sessionToken });
}

export function keyPair(scope: KeyScope, id: Setting<string>, secret: Setting<string>): S3Credentials | undefined {
  const [accessKeyId, secretAccessKey] = [scope.get(id), scope.get(secret)];
  if (accessKeyId && secretAccessKey) return { accessKeyId, secretAccessKey };
  if (!accessKeyId && !secretAccessKey) return undefined;
  throw accessKeyId ? unpaired(scope, id, secret) : unpaired(scope, secret, id);
}

function unpaired(scope: KeyScope, present: Setting<string>, missing: Setting<string>): Error {
  return configError(`${scope.nameOf(present)} is set, so ${scope.nameOf(missing)} must be set too`);
}

export function renewing(
  describe: () => string,
  config: Configuration,
  fetch: TokenSource<S3Credentials>['fetch'],
): Credentials {
  const cache = new TokenCache<S3Credentials>({
    fetch: async (signal, renewal) => concealed(await fetch(signal, renewal), config),
    expiry: ({ expiration }) => expiration && new Date(expiration),
  });
  return {
    current: (call) => cache.get(call),
    async replace(expired, signal) {
      cache.forget(expired);
      return differ(await cache.get({ signal }), expired);
    },
    describe,
  };
}

export function fromOption(given: NonNullable<S3Options['credentials']>, config: Configuration): Credentials {
  async function ask(): Promise<S3Credentials> {
    let credentials: S3Credentials | undefined;
    try {
      credentials = typeof given === 'function' ? await given() : given;
    } catch (error) {
      const message = `the credentials provider failed: ${messageOf(error)}`;
      throw new Refusal({ message, code: 'EACCES', retry: 'transient' });
    }
    if (credentials?.accessKeyId && credentials.secretAccessKey) return credentials;
    const message = 'the credentials option must give an accessKeyId and a secretAccessKey';
    throw new Refusal({ message, code: 'ERR_CONFIG', retry: false });
  }
  return renewing(() => 'the credentials option', config, ask);
}

/** The newest token, from the moment one is accepted. */
export function delegated(context: PluginContext, otherwise: Credentials): Credentials {
  let last: { token: string; credentials: S3Credentials } | undefined;
  function newest(): S3Credentials | undefined {
    const token = context.delegationToken(TOKEN_SERVICE);
    if (token === undefined) return undefined;
    if (token !== last?.token) last = { token, credentials: concealed(decodeToken(token), context.config) };
    return last.credentials;
  }
  return {
    current: (call) => newest() ?? otherwise.current(call),
    replace(expired, signal) {
      const credentials = newest();
      return credentials ? differ(credentials, expired) : otherwise.replace(expired, signal);
    },
    describe: () => (newest() ? 'a delegation token' : otherwise.describe()),
  };
}

/** Stays with the first source that gives credentials, so that a later failure never changes who we are. */
export function firstOf(first: Credentials, second: Credentials): Credentials {
  let chosen: Credentials | undefined;
  async function use(source: Credentials, signal: AbortSignal) {
    const credentials = await source.current({ signal });
    chosen ??= source;
    return credentials;
  }
  const choose = (signal: AbortSignal) =>
    use(first, signal).catch((earlier: unknown) => {
      signal.throwIfAborted();
      return use(second, signal).catch((later: unknown) => {
        if (!(earlier instanceof Refusal && later instanceof Refusal)) throw later;
        const retry = earlier.failure.retry || later.failure.retry;
        throw new Refusal({ ...later.failure, message: `${earlier.message}; ${later.message}`, retry });
      });
    });
  return {
    current: (call) => (chosen ? chosen.current(call) : choose(call.signal)),
    replace: (expired, signal) => chosen?.replace(expired, signal) ?? false,
    describe: () => chosen?.describe() ?? `${first.describe()}, else ${second.describe()}`,
  };
}

export function concealed(credentials: S3Credentials, config: Configuration): S3Credentials {
  const { accessKeyId, secretAccessKey, sessionToken, expiration } = credentials;
  for (const secret of [accessKeyId, secretAccessKey, sessionToken]) if (secret) config.conceal(secret);
  // A copy, since a provider may change the object that it gave us.
  return { accessKeyId, secretAccessKey, sessionToken, expiration };
}

function differ(a: S3Credentials, b: S3Credentials): boolean {
  return a.accessKeyId !== b.accessKeyId || a.sessionToken !== b.sessionToken;
}
