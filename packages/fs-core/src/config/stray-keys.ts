import type { Configuration, Setting } from './setting.js';

/** Warns of each key under `prefixes` that has no effect: a misspelt one, or one of Flink's that is ignored here. */
export function warnOfStrayKeys(config: Configuration, prefixes: string[], settings: Setting<unknown>[]): void {
  const known = settings.flatMap((setting) =>
    [setting.key, ...(setting.aliases ?? [])].map((key) => {
      const pattern = key.replace(/[^\w<>-]/g, '\\$&').replace(/<[\w-]+>/g, '.+');
      return { key, pattern: new RegExp(`^${pattern}$`), ignored: setting.ignored };
    }),
  );
  for (const key of config.keys()) {
    const match = known.find(({ pattern }) => pattern.test(key));
    if (match?.ignored) config.warn(`${key} has no effect: ${match.ignored}`);
    if (match || !prefixes.some((prefix) => key.startsWith(prefix))) continue;
    // What follows a stray "=" or ":" may be a secret.
    const shown = key.replace(/[^\w.-].*/s, '').slice(0, 200);
    const [nearest] = known.map((it) => ({ ...it, cost: distance(shown, it.key) })).sort((a, b) => a.cost - b.cost);
    config.warn(`${shown} is not a known key, and has no effect. Did you mean ${nearest?.key}?`);
  }
}

/** Edits from `written` to `key`, whose placeholders take any text for free. */
function distance(written: string, key: string): number {
  let row = Array.from({ length: written.length + 1 }, (_, index) => index);
  for (const wanted of key.replace(/<[\w-]+>/g, '*')) {
    const step = wanted === '*' ? 0.01 : 1;
    let [diagonal, left] = [Infinity, Infinity];
    row = row.map((above, index) => {
      left = Math.min(above + 1, left + step, diagonal + (written[index - 1] === wanted ? 0 : step));
      diagonal = above;
      return left;
    });
  }
  return row.at(-1) ?? 0;
}
