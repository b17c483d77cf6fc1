import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { hasCode } from '@plugfs/fs-core/plugin';
import { assertContent, assertFails, collect, persisted, resumed, seed, tree } from './helpers.js';
import type { Suite, Trial } from './trial.js';

const AWKWARD_NAMES = {
  'mean something in a URL': ['a+b', 'a b', 'a%20b', 'a%2Fb', '50%', 'a?b=c', 'a#b', 'a:b@c;d,e'],
  'mean something in XML, JSON or a pattern': ['<a>&amp;', `"a'`, '*[a]{b,c}', '$&', '__proto__'],
  'look like numbers': ['0x2f', '007', '1e5', '123456789012345678901234567890', 'true'],
  'differ only at their edges': ['x', ' x', 'x ', 'x.', '..x', 'x..y'],
  'are not plain ASCII': ['größe', 'cafe\u0301', '日本語🙂', 'a\\b', 'a\tb', 'a\nb', 'a\rb', 'a\u0001b'],
  'are long': ['n'.repeat(255), 'é'.repeat(127)],
};

export function names({ test, eachSize }: Suite): void {
  for (const [kind, candidates] of Object.entries(AWKWARD_NAMES)) {
    test(`keeps names that ${kind}`, async (trial) => {
      const { fs, dir } = trial;
      const kept = await seedAccepted(trial, `${dir}/files`, candidates);
      if (kept.length === 0) return;
      const listed = await collect(fs.list(`${dir}/files`));
      assert.deepEqual(listed.map(({ name }) => name).sort(), kept);
      await Promise.all(listed.map(({ uri, name }) => fs.rename(uri, `${dir}/folders/${name}/${name}`)));

      assert.deepEqual(await tree(fs, `${dir}/folders`), kept.map((name) => `${name}/`).sort());
      await Promise.all(kept.map((name) => assertContent(fs, `${dir}/folders/${name}/${name}`, name)));
      assert.equal((await tree(fs, dir, { recursive: true })).length, kept.length);
      await fs.delete(`${dir}/folders`, { recursive: true });
      assert.equal(await fs.exists(`${dir}/folders`), false);
    });
  }

  eachSize('recovers and copies a file of an awkward name', async ({ fs, dir }, size) => {
    const uri = `${dir}/a+b %2F?#&é/${'é'.repeat(110)} +%41?#&<`;
    const data = randomBytes(size);
    const [handle] = await persisted(fs, uri, data);
    assert.equal((await fs.commit(await resumed(fs, handle, 'end'))).uri, uri);
    await fs.copy(uri, `${uri}2`);
    await assertContent(fs, `${uri}2`, data, 'end');
  });

  test('decodes a URL object, and takes a string literally', async ({ fs, dir }) => {
    await seed(fs, dir, 'a b', 'a%20b');
    assert.equal(await fs.readFile(new URL(`${dir}/a%20b`), 'utf8'), 'a b');
    assert.equal(await fs.readFile(`${dir}/a%20b`, 'utf8'), 'a%20b');
  });

  test('normalises paths only where directories are real', async (trial) => {
    const { fs, dir, traits } = trial;
    await seed(fs, dir, 'a/b');
    if (traits.directories === 'real') return assertContent(fs, `${dir}/a//b`, 'a/b');
    for (const path of ['a/./b', 'a/../a/b', 'a/..']) {
      await assertFails(fs.writeFile(`${dir}/${path}`, path), 'EINVAL');
      await assertFails(fs.delete(`${dir}/${path}`, { recursive: true }), 'EINVAL');
    }
    const paths = [...(await seedAccepted(trial, dir, ['a//b'])), 'a/b'];
    assert.deepEqual(await tree(fs, dir, { recursive: true }), paths);
    for (const path of paths) await assertContent(fs, `${dir}/${path}`, path);
  });

  test('refuses a name that is too long', async ({ fs, dir }) => {
    await assertFails(fs.writeFile(`${dir}/${'n'.repeat(5000)}`, ''), 'EINVAL');
  });
}

/** Returns the names that the store took, sorted. It may refuse only those that the caller declared. */
async function seedAccepted({ fs, refusesName }: Trial, dir: string, candidates: string[]): Promise<string[]> {
  const accepted: string[] = [];
  for (const name of candidates) {
    try {
      await seed(fs, dir, name);
      accepted.push(name);
    } catch (error) {
      if (!(hasCode(error, 'EINVAL') && refusesName(name))) throw error;
    }
  }
  return accepted.sort();
}
