import type { PluginContext } from '@plugfs/fs-core/plugin';
import { Refusal } from '@plugfs/fs-object-store/driver';
import { refuseKeystore } from '../config/foreign-keys.js';
import { configError, type KeyScope } from '../config/key-scope.js';
import { keys } from '../config/settings.js';
import type { Network } from '../network.js';
import type { S3Options } from '../options.js';
import { type Provider, providersIn, SDK_SOURCES, type SdkSource } from './providers.js';
import { ANONYMOUS, type Credentials, delegated, firstOf, fromOption, renewing, staticKeys } from './sources.js';

const USUAL: Provider[] = ['keys', 'token', 'chain'];
const NATIVE_KEY = /^(fs\.)?s3\./;

/** The sources to try, and the key that lists them. */
interface ProviderList {
  providers: Provider[];
  key?: string;
}

/** What is set for the bucket, the plugin's option, the listed providers, static keys, a token, the SDK's chain. */
export function findCredentials(context: PluginContext, options: S3Options, network: Network): Credentials {
  const { config } = network;
  const { own, general } = config;
  const option = options.credentials && fromOption(options.credentials, config.all);

  function firstIn({ providers: [provider, ...others], key }: ProviderList): Credentials | undefined {
    // Lazy, since nothing after static keys is ever reached, not even a class that we could not run.
    const rest = () => firstIn({ providers: others, key });
    switch (provider) {
      case undefined:
        return undefined;
      case 'anonymous':
        return ANONYMOUS;
      case 'keys': {
        const configured = staticKeys(own) ?? staticKeys(general);
        if (!configured && !NATIVE_KEY.test(key ?? '')) refuseKeystore(config.all, config.bucket);
        return configured ?? rest();
      }
      case 'token':
        return delegated(context, rest() ?? exhausted(key));
      case 'role':
        return assumed(baseOfRole(), network);
      case 'custom':
        if (option) return option;
        throw configError(`${key} names a Java class that cannot run here; pass a function as s3({ credentials })`);
      default: {
        const next = rest();
        return next ? firstOf(fromSdk(provider, network), next) : fromSdk(provider, network);
      }
    }
  }

  function baseOfRole(): Credentials {
    const key = config.scopeOf(keys.roleProviders)?.nameOf(keys.roleProviders);
    const providers = key ? providersIn(config.get(keys.roleProviders) ?? '') : USUAL;
    if (providers.includes('role')) throw configError(`${key} must not name AssumedRoleCredentialProvider`);
    return firstIn({ providers, key }) ?? exhausted(key);
  }

  const overriding = own.has(keys.providers) ? undefined : (staticKeys(own) ?? option);
  const list = listIn(own) ?? listIn(general);
  const base = overriding ?? firstIn(list ?? { providers: USUAL }) ?? exhausted(list?.key);

  const roleKey = config.scopeOf(keys.roleArn)?.nameOf(keys.roleArn);
  if (!roleKey || base === ANONYMOUS) return base;
  if (list?.providers.includes('role')) return overriding ? assumed(base, network) : base;
  // Hadoop's key for a role counts only if the list, where there is one, asks for it.
  return list && roleKey.endsWith('assumed.role.arn') ? base : assumed(base, network);
}

function listIn(scope: KeyScope): ProviderList | undefined {
  const written = scope.get(keys.providers);
  if (written === undefined) {
    return scope.get(keys.useInstance)
      ? { providers: ['keys', 'instance'], key: scope.nameOf(keys.useInstance) }
      : undefined;
  }
  const key = scope.nameOf(keys.providers);
  const listed = providersIn(written);
  // Flink's native plugin goes on to its usual sources after the list. Hadoop does not.
  if (NATIVE_KEY.test(key)) return { providers: [...new Set([...listed, ...USUAL])], key };
  // A list in core-site.xml must not beat the keys in the program's own configuration. A role is assumed with them.
  if (!listed.includes('role') && scope.outranks(keys.accessKey, keys.providers)) return { providers: ['keys'], key };
  return { providers: [...listed, 'token'], key };
}

function exhausted(key: string | undefined): Credentials {
  return {
    current() {
      throw new Refusal({ message: `no source in ${key} has credentials`, code: 'EACCES', retry: false });
    },
    replace: () => false,
    describe: () => 'none',
  };
}

function fromSdk(source: SdkSource, network: Network): Credentials {
  return renewing(
    () => SDK_SOURCES[source],
    network.config.all,
    async (signal, renewal) => (await import('../sdk/chain.js')).askSdk(source, network, renewal, signal),
  );
}

function assumed(base: Credentials, network: Network): Credentials {
  const role = network.config.get(keys.roleArn);
  if (!role) throw configError('AssumedRoleCredentialProvider needs a role in fs.s3a.assumed.role.arn');
  return renewing(
    () => `the role ${role}, assumed with ${base.describe()}`,
    network.config.all,
    async (signal) => (await import('../sdk/sts.js')).assumeRole(role, await base.current({ signal }), network, signal),
  );
}
