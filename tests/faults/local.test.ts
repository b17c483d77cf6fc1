import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { link, readdir, symlink, truncate, writeFile } from 'node:fs/promises';
import { createFileSystems } from '@plugfs/fs-core';
import { beforeEach, expect, it } from 'vitest';
import { tree } from './support/helpers.js';
import { eventually, scratchFolder } from './support/scene.js';

const SIZE = 2 ** 23;
let fs;
let dir;

beforeEach(async ({ onTestFinished }) => {
  dir = await scratchFolder(onTestFinished);
  fs = await createFileSystems();
  onTestFinished(() => fs.close());
});

it('leaves no descriptor open after 200 readers close unread', async () => {
  await fs.writeFile(`${dir}/file`, randomBytes(SIZE));
  const before = readdirSync('/dev/fd').length;
  const readers = Array.from({ length: 200 }, () => fs.createReadStream(`${dir}/file`));
  await Promise.all(readers.map((reader) => once(reader, 'readable')));
  expect(readdirSync('/dev/fd').length).toBeGreaterThanOrEqual(before + 200);
  for (const reader of readers) reader.destroy();
  await eventually(() => expect(readdirSync('/dev/fd').length).toBeLessThanOrEqual(before));
});

const CHANGES = {
  'cuts the file short': (path) => truncate(path, SIZE / 2),
  'rewrites the file in place': (path) => writeFile(path, Buffer.alloc(SIZE, 'B'), { flag: 'r+' }),
};
it.each(Object.entries(CHANGES))('fails a read with ESTALE when another program %s', async (_what, change) => {
  const path = `${dir}/file`;
  await fs.writeFile(path, Buffer.alloc(SIZE, 'A'));
  const reader = fs.createReadStream(path);
  await once(reader, 'readable');
  await change(path);
  await expect(reader.toArray().then(() => 'the read ended well')).rejects.toMatchObject({ code: 'ESTALE' });
});

it.each(['rename', 'copy'])('loses nothing in a %s onto itself under another name', async (verb) => {
  await fs.writeFile(`${dir}/d/a`, 'kept');
  await symlink('d', `${dir}/alias`);
  await link(`${dir}/d/a`, `${dir}/hard`);
  for (const to of ['alias/a', 'd/../d/./a', 'hard']) {
    await fs[verb](`${dir}/d/a`, `${dir}/${to}`);
    expect(await fs.readFile(`${dir}/${to}`, 'utf8')).toBe('kept');
  }
});

it('loses nothing when a link is renamed onto the file that it points to', async () => {
  await fs.writeFile(`${dir}/file`, 'kept');
  await symlink('file', `${dir}/link`);
  await fs.rename(`${dir}/link`, `${dir}/file`);
  expect(await fs.readFile(`${dir}/file`, 'utf8')).toBe('kept');
});

it('refuses to copy a directory into itself by way of a link', async () => {
  await fs.writeFile(`${dir}/d/sub/a`, 'a');
  await symlink('d', `${dir}/alias`);
  const copying = fs.copy(`${dir}/d`, `${dir}/alias/sub/inside`, {
    recursive: true,
    signal: AbortSignal.timeout(10_000),
  });
  await expect(copying).rejects.toMatchObject({
    code: 'EINVAL',
    message: expect.stringContaining('inside its source'),
  });
  expect(await tree(fs, fs.resolve(`${dir}/d`), { recursive: true })).toEqual(['sub/a']);
});

it('does not follow a link out of a directory that it deletes', async () => {
  await fs.writeFile(`${dir}/outside/a`, 'kept');
  await fs.mkdir(`${dir}/d`);
  await symlink('../outside', `${dir}/d/link`);
  await fs.delete(`${dir}/d`, { recursive: true });
  expect((await readdir(dir, { recursive: true })).sort()).toEqual(['outside', 'outside/a']);
});
