import { outputOf, type PublicPackage } from './workspace.js';

/** The `@plugfs` scope is not ours on any public registry, so a release has no default and stays on this machine. */
export function checkedRegistry(written: string | undefined): string {
  if (!written) throw new Error('Name the registry: npm run release -- --registry http://127.0.0.1:4873');
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)) {
    throw new Error('Releases go only to a registry on loopback, such as http://127.0.0.1:4873');
  }
  return url.href;
}

/** Fails before any version has moved. */
export async function assertUsable(registry: string): Promise<void> {
  // npm prefers a scope's registry to the one it is given.
  const scoped = await outputOf('npm', ['config', 'get', '@plugfs:registry']);
  if (scoped !== 'undefined' && !(URL.canParse(scoped) && new URL(scoped).href === registry)) {
    throw new Error(`An .npmrc sets @plugfs:registry to another registry than ${registry}; remove that line`);
  }
  await outputOf('npm', ['ping', `--registry=${registry}`, '--fetch-retries=0']).catch(() => {
    throw new Error(`No registry answers at ${registry}; npm run registry starts one`);
  });
}

/** The versions of the workspace's packages that this version was built with, if the registry has it. */
export async function publishedWith(
  { name, version }: PublicPackage,
  registry: string,
): Promise<Map<string, string> | undefined> {
  const answer = await outputOf('npm', ['view', `${name}@${version}`, '--json', `--registry=${registry}`]).catch(
    (error) => {
      if (!error.stdout?.includes('E404')) throw error;
    },
  );
  if (!answer) return undefined;
  // Publishing turns `workspace:^` into a caret and the version of that moment.
  const ranges: Record<string, string> = [JSON.parse(answer)].flat()[0].devDependencies ?? {};
  return new Map(Object.entries(ranges).map(([dependency, range]) => [dependency, range.replace('^', '')]));
}
