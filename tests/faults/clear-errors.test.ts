import { chmod, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { faults } from '@plugfs/fs-testkit';
import { describe, expect, it } from 'vitest';
import { collect, inChild } from './support/helpers.js';
import { onEachStore, scratchFolder } from './support/scene.js';

const CALLS = {
  readFile: (fs, uri) => fs.readFile(uri),
  writeFile: (fs, uri) => fs.writeFile(uri, 'text'),
  list: (fs, uri) => collect(fs.list(uri)),
  recoverable: async (fs, uri) => {
    const out = await fs.createRecoverable(uri);
    await out.write('text');
    await out.persist().finally(() => out.close());
  },
};

async function expectEachToFail(fs, uri, code, message) {
  for (const [name, call] of Object.entries(CALLS)) {
    await expect(call(fs, uri), name).rejects.toMatchObject({ code, uri, message: expect.stringMatching(message) });
  }
}

// "Quickly" is counted, not timed: an error that waiting cannot mend is not retried.
onEachStore((test, { server, wrongKey }) => {
  const expectNoRetries = ({ requests }) => expect(requests.length).toBeLessThanOrEqual(3 * Object.keys(CALLS).length);

  test('names a missing bucket', async ({ fs, proxy, uri }) => {
    const missing = uri.replace('//plugfs-', '//absent-');
    await expectEachToFail(fs, missing, 'ENOENT', /bucket|container/i);
    expectNoRetries(proxy);
  });

  test('reports wrong keys as EACCES', async ({ connect, proxy, uri }) => {
    const checksKeys = ['ceph', 'azurite'].includes(server.name);
    if (!checksKeys) proxy.on('*', faults.answer(401));
    const fs = await connect(checksKeys ? wrongKey : {});
    await expectEachToFail(fs, uri, 'EACCES', /credential|key|sign/i);
    expectNoRetries(proxy);
  });

  test('names the address that refuses the connection', async ({ fs, proxy, uri }) => {
    await proxy.close();
    await expectEachToFail(fs, uri, 'EIO', new RegExp(`ECONNREFUSED.*${new URL(proxy.endpoint).host}`));
  });
});

describe('local disk', () => {
  /** Tries each way to write `target`. Root may write anywhere, so it first becomes `nobody`. */
  async function writeAsUser({ target, size }, load) {
    const { createFileSystems } = await load('@plugfs/fs-core');
    const fs = await createFileSystems();
    await fs.exists(target);
    if (process.getuid() === 0) process.setuid('nobody');
    const data = Buffer.alloc(size);
    const attempts = [
      () => fs.writeFile(target, data),
      () =>
        new Promise((resolve, reject) =>
          fs.createWriteStream(target).on('error', reject).end(data).on('finish', resolve),
        ),
      async () => {
        const out = await fs.createRecoverable(target, { overwrite: true });
        await out
          .write(data)
          .then(() => out.persist())
          .finally(() => out.close());
      },
    ];
    const errors = [];
    for (const attempt of attempts) await attempt().catch(({ code, message }) => errors.push({ code, message }));
    return errors;
  }

  async function folderWithOldFile(atEnd, mode) {
    const parent = await scratchFolder(atEnd);
    const folder = `${parent}/folder`;
    await mkdir(folder);
    await writeFile(`${folder}/file`, 'old');
    await Promise.all([chmod(parent, 0o755), chmod(`${folder}/file`, 0o666), chmod(folder, mode)]);
    atEnd(() => chmod(folder, 0o755));
    return folder;
  }

  const failure = (code, message) => ({ code, message: expect.stringMatching(message) });

  it('reports a read-only directory as EACCES', async ({ onTestFinished }) => {
    const folder = await folderWithOldFile(onTestFinished, 0o555);
    const errors = await inChild(writeAsUser, { target: `${folder}/new`, size: 10 });
    expect(errors).toEqual(Array(3).fill(failure('EACCES', /folder\/new.*permission/i)));
  });

  it('keeps the old file, and no litter, when space runs out halfway', async ({ onTestFinished }) => {
    const folder = await folderWithOldFile(onTestFinished, 0o777);
    // A limit on file size fails a write in the middle as a full disk does, and needs no mount.
    const prefix = ['sh', '-c', 'ulimit -f 100 && exec "$@"', 'sh'];
    const errors = await inChild(writeAsUser, { target: `${folder}/file`, size: 2 ** 21 }, { prefix });
    expect(errors).toEqual(Array(3).fill(failure('EIO', /folder\/file.*too large/i)));
    expect([await readdir(folder), await readFile(`${folder}/file`, 'utf8')]).toEqual([['file'], 'old']);
  });

  if (process.platform === 'linux') {
    it('says that the disk is full', async () => {
      const [written, streamed] = await inChild(writeAsUser, { target: '/dev/full', size: 10 });
      expect([written, streamed]).toEqual(Array(2).fill(failure('EIO', /no space|full.*full/i)));
    });
  }
});
