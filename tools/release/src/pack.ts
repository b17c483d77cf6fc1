/** `npm run pack [-- folder]`: every public package, and a drop-in archive of each plugin, in one folder. */
import { mkdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { writeArchives } from './archives.js';
import { publicPackages, report } from './workspace.js';

async function pack(): Promise<void> {
  const [folder = 'out'] = parseArgs({ allowPositionals: true }).positionals;
  const out = resolve(folder);
  await mkdir(out, { recursive: true });
  const packing = (await publicPackages()).map((each) => writeArchives(each, out));
  for (const result of await Promise.allSettled(packing)) {
    if (result.status === 'fulfilled') console.log(result.value.join('\n'));
    else report(result.reason);
  }
}

await pack().catch(report);
