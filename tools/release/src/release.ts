/** `npm run release -- --registry URL`: applies the changesets, and publishes each version that the registry lacks. */
import { readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { withArchives } from './archives.js';
import { assertUsable, checkedRegistry, publishedWith } from './registry.js';
import { type PublicPackage, publicPackages, report, run } from './workspace.js';

async function release(): Promise<void> {
  const { values } = parseArgs({ options: { registry: { type: 'string' } } });
  const registry = checkedRegistry(values.registry ?? process.env.npm_config_registry);
  await assertUsable(registry);

  const before = await publicPackages();
  run('changeset', ['version']);
  const after = await publicPackages();
  const plugins = after.filter(({ isPlugin }) => isPlugin);
  const added = await Promise.all(plugins.map((plugin) => followBundled(plugin, before, after, registry)));
  if (added.includes(true)) run('changeset', ['version']);

  const final = await publicPackages();
  await versionRootPackage(final);
  run('turbo', ['run', 'build', '--output-logs=errors-only', ...final.map(({ name }) => `--filter=${name}`)], {
    TURBO_TELEMETRY_DISABLED: '1',
  });
  await withArchives(final);
  run('changeset', ['publish', '--no-git-tag'], { npm_config_registry: registry });
  console.log('Commit the new versions and changelogs.');
}

/**
 * A plugin carries the engine and a part of core, so a fix in either reaches nobody until the plugin is released too.
 * Changesets sees only development dependencies there. This adds the missing changeset, and says whether it did.
 */
async function followBundled(
  plugin: PublicPackage,
  before: PublicPackage[],
  after: PublicPackage[],
  registry: string,
): Promise<boolean> {
  const earlier = new Map(before.map(({ name, version }) => [name, version]));
  if (earlier.get(plugin.name) !== plugin.version) return false;

  // The registry also knows about versions that moved before this run.
  const carried = (await publishedWith(plugin, registry)) ?? earlier;
  const bundled: { name: string }[] = JSON.parse(await readFile(join(plugin.dir, 'dist/bundled.json'), 'utf8'));
  const moved = after.filter(
    ({ name, version }) => bundled.some((each) => each.name === name) && carried.get(name) !== version,
  );
  if (moved.length === 0) return false;

  const summary = `Bundle ${moved.map(({ name, version }) => `${name} ${version}`).join(' and ')}.`;
  await writeFile(`.changeset/bundled-${basename(plugin.dir)}.md`, `---\n'${plugin.name}': patch\n---\n\n${summary}\n`);
  return true;
}

/** Changesets leaves the root package alone, and its version is what `plugfs --version` prints there. */
async function versionRootPackage(packages: PublicPackage[]): Promise<void> {
  const manifest = JSON.parse(await readFile('package.json', 'utf8'));
  manifest.version = packages.find(({ name }) => name === '@plugfs/fs-cli')?.version ?? manifest.version;
  await writeFile('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}

await release().catch(report);
