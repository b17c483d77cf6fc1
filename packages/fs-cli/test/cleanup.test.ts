import { readdirSync, utimesSync } from 'node:fs';
import { createFileSystems } from '@plugfs/fs-core';
import { describe, expect, it } from 'vitest';
import { user } from './support/command.js';
import { bucketOn, running } from './support/stores.js';

async function abandon(fs, uri) {
  const writer = await fs.createRecoverable(uri);
  await writer.write('half');
  const handle = await writer.persist();
  await writer.close();
  return handle;
}

describe('cleanup', () => {
  it('removes only what is older than the limit, and only with --yes', async () => {
    const { plugfs, cwd, tree } = user({ 'd/.hidden': 'mine' });
    const fs = await createFileSystems();
    await abandon(fs, `${cwd}/d/old`);
    const lastMonth = new Date(Date.now() - 30 * 86_400_000);
    for (const name of readdirSync(`${cwd}/d`, { recursive: true }))
      utimesSync(`${cwd}/d/${name}`, lastMonth, lastMonth);
    const live = await abandon(fs, `${cwd}/d/new`);
    const before = tree();

    const looked = await plugfs('cleanup', '.');
    expect(looked.lines).toEqual([expect.stringContaining(`file://${cwd}/d/old`)]);
    expect(looked.stderr).toBe('plugfs: found 1 abandoned write (1 newer write left alone); add --yes to remove\n');
    expect((await plugfs('cleanup', '.', '--yes', '--dry-run')).lines).toEqual(looked.lines);
    expect((await plugfs('cleanup', '.', '--yes', '--older-than', '31d')).lines).toEqual([]);
    expect(tree()).toEqual(before);

    expect((await plugfs('cleanup', '.', '--older-than', '7d', '--yes')).lines).toEqual(looked.lines);
    await fs.commit(live);
    expect(tree()).toEqual({ 'd/.hidden': 'mine', 'd/new': 'half' });
  });

  for (const server of running('moto', 'ceph', 'gcs', 'azurite')) {
    it(`finds and removes the staging data under one directory on ${server.name}`, async () => {
      const { root, config, fs, staged, tree } = await bucketOn(server, { 'd/file': 'mine' });
      await Promise.all([abandon(fs, `${root}/d/inside`), abandon(fs, `${root}/dd/outside`)]);
      const { plugfs } = user({}, config);
      expect((await plugfs('cleanup', root, '--older-than', '1h', '--yes')).lines).toEqual([]);
      const { records } = await plugfs('cleanup', `${root}/d`, '--older-than', '0s', '--yes', '--json');
      expect(records()).toMatchObject([{ action: 'removed', uri: `${root}/d/inside`, dryRun: false }]);
      expect(await staged()).toEqual([`${root}/dd/outside`]);
      expect(await tree()).toEqual({ 'd/file': 'mine' });
    });
  }
});
