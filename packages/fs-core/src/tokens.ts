import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { core } from './config/core-settings.js';
import type { Configuration } from './config/setting.js';
import type { Plugin } from './contract.js';
import { FileSystemError, ignoring, messageOf } from './errors.js';
import type { Registry } from './plugins/registry.js';
import type { DelegationTokens } from './types.js';

const MAX_DELAY = 2 ** 31 - 1;

/** Yields fresh tokens, now and before each expires, until the signal fires. */
export async function* renewTokens(registry: Registry, config: Configuration, signal: AbortSignal) {
  const plugins = new Set<Plugin>();
  for (const scheme of new Set(registry.list().flatMap(({ schemes }) => schemes))) {
    const loaded = await registry.load(scheme, '').catch(ignoring('ERR_NO_PLUGIN'));
    if (loaded) plugins.add(loaded.plugin);
  }

  let expiry = 0;
  while (!signal.aborted) {
    let due: number;
    let fresh: DelegationTokens | undefined;
    try {
      const obtained = await Promise.all([...plugins].map((plugin) => plugin.obtainToken?.(config, { signal })));
      const tokens = obtained.filter((token) => token !== undefined);
      if (tokens.length === 0) return config.warn('no plugin is configured to obtain delegation tokens');
      expiry = Math.min(...tokens.map(({ expires }) => expires.getTime()));
      due = Date.now() + (expiry - Date.now()) * config.get(core.renewAt);
      fresh = Object.fromEntries(tokens.map(({ service, token }) => [service, token]));
    } catch (error) {
      if (signal.aborted) return;
      // While the last tokens hold, a failure is worth another try.
      if (Date.now() >= expiry) throw error;
      config.warn(`could not renew delegation tokens, and will try again: ${messageOf(error)}`);
      due = Date.now() + Math.min(config.get(core.renewRetry), (expiry - Date.now()) / 2);
    }
    const masked = `DelegationTokens { ${Object.keys(fresh ?? {}).join(', ')} }`;
    if (fresh) yield Object.defineProperty(fresh, inspect.custom, { value: () => masked });
    await sleep(Math.min(Math.max(due - Date.now(), 100), MAX_DELAY), undefined, { signal }).catch(() => {});
  }
}

export function checkTokens(tokens: unknown): [service: string, token: string][] {
  const entries = typeof tokens === 'object' && tokens !== null ? Object.entries(tokens) : undefined;
  if (entries?.every(([, token]) => typeof token === 'string')) return entries;
  throw new FileSystemError('EINVAL', '', 'expected an object that delegationTokens() yielded');
}
