/** `npm run pack [-- folder]`: every public package, and a drop-in archive of each plugin, in one folder. */
import { cp } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { withArchives } from './archives.js';
import { publicPackages, report } from './workspace.js';

async function pack(): Promise<void> {
  const [out = 'out'] = parseArgs({ allowPositionals: true }).positionals;
  await withArchives(await publicPackages(), async (paths) => {
    for (const path of paths) {
      const target = join(out, basename(path));
      await cp(path, target);
      console.log(target);
    }
  });
}

await pack().catch(report);
