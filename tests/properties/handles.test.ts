import { createHash } from 'node:crypto';
import { createFileSystems } from '@plugfs/fs-core';
import { memoryPlugin } from '@plugfs/fs-testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assertBytes } from '../faults/support/helpers.js';
import { scratchFolder } from '../faults/support/scene.js';
import { mangled, ourErrorOnly } from './support/mangling.js';
import { seed } from './support/seed.js';

const VERBS = ['recover', 'commit', 'release', 'abort'];

/** As a hand-edited handle would be: one value changed, and the checksum made to fit. */
function resealed(handle, pick, value) {
  const [format, body] = handle.split('.');
  const content = JSON.parse(Buffer.from(body, 'base64url'));
  const slotsOf = (parent, key) => [
    [parent, key],
    ...Object.keys(parent[key] instanceof Object ? parent[key] : {}).flatMap((child) => slotsOf(parent[key], child)),
  ];
  const slots = slotsOf(content, 'state');
  const [parent, key] = slots[pick % slots.length];
  parent[key] = value;
  const changed = Buffer.from(JSON.stringify(content)).toString('base64url');
  return `${format}.${changed}.${createHash('sha256').update(changed).digest('hex').slice(0, 16)}`;
}

describe.each(['local', 'multipart', 'multipart-all-parts', 'compose'])('a handle, %s', (kind) => {
  const numRuns = kind === 'local' ? 40 : 150;

  async function setUp(atEnd) {
    const plugins = kind === 'local' ? [] : [memoryPlugin({ kind, partSize: 16 })];
    const root = kind === 'local' ? await scratchFolder(atEnd) : 'mem://bucket';
    const [fs, other] = [await createFileSystems({ plugins }), await createFileSystems({ plugins })];
    atEnd(() => Promise.all([fs.close(), other.close()]));
    let count = 0;
    async function persist(pieces, name = 'file') {
      const dir = `${root}/${count++}`;
      const out = await fs.createRecoverable(`${dir}/${name}`);
      const handles = [];
      for (const piece of pieces) handles.push(await out.write(piece).then(() => out.persist()));
      await out.close();
      return { dir, uri: out.uri, handles };
    }
    return { fs: other, persist };
  }

  it('is plain text that brings back exactly its bytes', async ({ onTestFinished }) => {
    const { fs, persist } = await setUp(onTestFinished);
    const pieces = fc.array(fc.uint8Array({ maxLength: 60, size: 'max' }), { minLength: 1, maxLength: 6 });
    const name = fc.string({ unit: 'grapheme' }).map((text) => `n${text.replaceAll('/', '')}`);
    const survives = async (written, pick, fileName) => {
      const { uri, handles } = await persist(written, fileName);
      const index = pick % handles.length;
      expect(handles[index]).toMatch(/^[\w.-]+$/);
      const out = await fs.recover(handles[index]);
      const kept = Buffer.concat(written.slice(0, index + 1));
      expect([out.uri, out.position]).toEqual([uri, kept.length]);
      await fs.commit(await out.closeForCommit());
      assertBytes(await fs.readFile(uri), kept);
    };
    await fc.assert(fc.asyncProperty(pieces, fc.nat(), name, survives), { seed, numRuns });
  });

  it('is EINVAL when mangled, and the write still commits', async ({ onTestFinished }) => {
    const { fs, persist } = await setUp(onTestFinished);
    const {
      uri,
      handles: [handle],
    } = await persist(['more than one part of text']);
    const damaged = fc.oneof(
      mangled(fc.constant(handle)).filter((text) => text.trim() !== handle),
      fc.jsonValue(),
    );
    const isRefused = (text, verb) =>
      expect(fs[verb](text))
        .rejects.toMatchObject({ code: 'EINVAL' })
        .then(() => {});
    await fc.assert(fc.asyncProperty(damaged, fc.constantFrom(...VERBS), isRefused), { seed, numRuns: 500 });
    await fs.commit(handle);
    expect(await fs.readFile(uri, 'utf8')).toBe('more than one part of text');
  });

  it('never crashes or touches another file when its content was edited', async ({ onTestFinished }) => {
    const { fs, persist } = await setUp(onTestFinished);
    const values = fc.constantFrom(
      undefined,
      null,
      true,
      -1,
      0,
      0.5,
      2 ** 53,
      '',
      'other',
      '../other',
      [],
      [null],
      [[]],
      {},
    );
    const isHarmless = async (pick, value, verb) => {
      const { dir, handles } = await persist(['more than one part of text']);
      await fs.writeFile(`${dir}/other`, 'bystander');
      const result = await ourErrorOnly(() => fs[verb](resealed(handles[0], pick, value)), 'EINVAL', 'ESTALE');
      await result?.close?.();
      expect(await fs.readFile(`${dir}/other`, 'utf8')).toBe('bystander');
    };
    await fc.assert(fc.asyncProperty(fc.noBias(fc.nat(1000)), values, fc.constantFrom(...VERBS), isHarmless), {
      seed,
      numRuns: 3 * numRuns,
    });
  });

  it('is still accepted when resealed unchanged, so the edits above reach the store', async ({ onTestFinished }) => {
    const { persist } = await setUp(onTestFinished);
    const [handle] = (await persist(['text'])).handles;
    const { state } = JSON.parse(Buffer.from(handle.split('.')[1], 'base64url'));
    expect(resealed(handle, 0, state)).toBe(handle);
  });
});
