import { table } from '../format.js';
import type { Session } from '../session.js';

export default async function plugins({ fs, out }: Session): Promise<void> {
  const found = await fs.plugins({ load: true });
  if (found.length === 0) {
    return out.note('no plugins found, so only local files work; install one, or name their folder with --plugins-dir');
  }
  const [heading = '', ...rows] = table([
    ['NAME', 'VERSION', 'SCHEMES', 'FOLDER'],
    ...found.map(({ name, version = '-', schemes, folder = '-' }) => [name, version, schemes.join(',') || '-', folder]),
  ]);
  await out.text(heading);
  for (const [index, plugin] of found.entries()) {
    await out.result(plugin, rows[index] ?? '', ...(plugin.problem ? [`  unusable: ${plugin.problem}`] : []));
  }
}
