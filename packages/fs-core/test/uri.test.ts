import { describe, expect, it } from 'vitest';
import { failure, open, testPlugin } from './support.js';

describe('URIs', () => {
  it.each([
    ['S3://bucket', 's3://bucket/'],
    ['s3://bucket/a//b/', 's3://bucket/a//b'],
    ['s3://bucket/a?b#c%20d+e f', 's3://bucket/a?b#c%20d+e f'],
    ['s3://host:9000/mail@example', 's3://host:9000/mail@example'],
    [new URL('abfs://data@account.example/a%20b%3F'), 'abfs://data@account.example/a b?'],
    ['s://bucket/a', 's://bucket/a'],
    ['file:/tmp//a/../b/', 'file:///tmp/b'],
    ['backup:2026.tar', `file://${process.cwd()}/backup:2026.tar`],
  ])('resolves %s', async (written, resolved) => {
    expect((await open()).resolve(written)).toBe(resolved);
  });

  it.each([
    ['', /expected a URI/],
    ['file://tmp/a', /file:\/\/\//],
    ['s3://bucket/a/../b', /"\.\."/],
    ['a\0b', /NUL/],
    [new URL('s3://bucket/a?b'), /%3F/],
    ['s3://key:hunter/2@bucket/a', /^(?!.*hunter).*credentials/],
    [new URL('s3://key:hunter2@bucket/a'), /^(?!.*hunter).*credentials/],
  ])('refuses %j', async (written, why) => {
    await expect((await open()).stat(written)).rejects.toMatchObject(failure('EINVAL', why));
  });

  it('gives absolute paths the default scheme with its whole authority, and keeps relative ones local', async () => {
    const fs = await open({ config: { 'fs.default-scheme': 'abfs://data@account.example/ignored' } });
    expect(fs.resolve('/a')).toBe('abfs://data@account.example/a');
    expect(fs.resolve('a')).toBe(`file://${process.cwd()}/a`);
    await expect(open({ config: { 'fs.default-scheme': 'bucket' } })).rejects.toMatchObject(failure('ERR_CONFIG'));
  });
});

describe('entropy', () => {
  const plugins = [testPlugin({ entropy: { key: '_e_', length: 6 } })];

  it('replaces the first marker in the path, afresh each time', async () => {
    const fs = await open({ plugins });
    const [one, two] = [await fs.injectEntropy('test://_e_/a_e_/_e_'), await fs.injectEntropy('test://_e_/a_e_/_e_')];
    expect(one).toMatch(/^test:\/\/_e_\/a[\dA-Za-z]{6}\/_e_$/);
    expect(two).not.toBe(one);
  });

  it.each([
    ['test://b/_e_/cp//x', 'test://b/cp//x'],
    ['test://b/cp-_e_/x', 'test://b/cp-/x'],
    ['test://b/cp/_e_', 'test://b/cp'],
    ['file:///_e_/x', 'file:///_e_/x'],
  ])('removes the marker from %s', async (marked, plain) => {
    expect(await (await open({ plugins })).removeEntropy(marked)).toBe(plain);
  });
});
