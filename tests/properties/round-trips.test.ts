import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { createFileSystems, FileSystemError } from '@plugfs/fs-core';
import { decimal, duration, flag, integer, oneOf, size, text } from '@plugfs/fs-core/plugin';
import { memoryPlugin } from '@plugfs/fs-testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collect } from '../faults/support/helpers.js';
import { scratchFolder } from '../faults/support/scene.js';
import { mangled, ourErrorOnly } from './support/mangling.js';
import { seed } from './support/seed.js';

fc.configureGlobal({ seed, numRuns: 300 });

const anyCharacter = fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((one) => one !== '\0');
const awkward = fc.string({ unit: fc.oneof(fc.constantFrom(...' ?#%+:@.\\*&"\'\n2F'), anyCharacter), minLength: 1 });

describe('a URI', () => {
  const name = awkward.filter((each) => !each.includes('/') && each !== '.' && each !== '..');
  const names = fc.array(name, { minLength: 1, maxLength: 3 });

  it('names exactly its key, as a string, as a URL and as listed', () =>
    fc.assert(
      fc.asyncProperty(names, async (segments) => {
        const memory = memoryPlugin();
        const fs = await createFileSystems({ plugins: [memory] });
        const uri = `mem://bucket/${segments.join('/')}`;
        expect(fs.resolve(uri)).toBe(uri);
        expect(fs.resolve(new URL(`mem://bucket/${segments.map(encodeURIComponent).join('/')}`))).toBe(uri);
        await fs.writeFile(uri, 'text');
        expect(memory.bucket('bucket').keys()).toEqual([segments.join('/')]);
        expect(await collect(fs.list('mem://bucket', { recursive: true }))).toMatchObject([
          { uri, name: segments.at(-1) },
        ]);
      }),
    ));

  it('is the same for a local path, its file URI and its URL', async () => {
    const fs = await createFileSystems();
    fc.assert(
      fc.property(names, (segments) => {
        const path = `/${segments.join('/')}`;
        const url = new URL(`file:///${segments.map(encodeURIComponent).join('/')}`);
        for (const spelling of [path, `file://${path}`, url]) expect(fs.resolve(spelling)).toBe(`file://${path}`);
      }),
    );
    expect(fs.resolve(pathToFileURL('/a b#c'))).toBe('file:///a b#c');
  });

  it('is EINVAL when mangled, or resolves to a form that resolves to itself', async () => {
    const fs = await createFileSystems();
    const sound = fc.constantFrom(
      's3://bucket/a/b',
      'abfss://c@a.dfs.core.windows.net/x/',
      'file:///tmp/a',
      '../a',
      '/a',
    );
    const stable = async (uri) => {
      const resolved = await ourErrorOnly(() => fs.resolve(uri), 'EINVAL');
      if (resolved) expect(fs.resolve(resolved)).toBe(resolved);
    };
    await fc.assert(fc.asyncProperty(fc.oneof(mangled(sound), fc.jsonValue()), stable), { numRuns: 3000 });
  });
});

describe('a configuration value', () => {
  const read = async (options, type) => (await createFileSystems(options)).config.get({ key: 'a.b', type, help: '' });

  it('keeps its text in the option, and in flat and nested files', async ({ onTestFinished }) => {
    const folder = await scratchFolder(onTestFinished);
    const lookalikes = fc.constantFrom('007', '1e5', '0x2f', 'no', 'null', '~', '1.10', '*a', 'a: b', 'a #b');
    const values = fc.oneof(lookalikes, awkward).filter((value) => value === value.trim());
    const survives = async (value, file) => {
      // JSON's strings are also YAML's. These characters must be escaped in YAML alone.
      const quoted = JSON.stringify(value).replace(
        /[\x7f-\x9f\ufeff\ufffd-\uffff]/g,
        (odd) => `\\u${odd.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      for (const content of [`a.b: ${quoted}\n`, `a:\n  b: ${quoted}\n`]) {
        await writeFile(`${folder}/${file}`, content);
        expect(await read({ configFile: `${folder}/${file}` }, text)).toBe(value);
      }
      expect(await read({ config: { a: { b: value } } }, text)).toBe(value);
    };
    await fc.assert(fc.asyncProperty(values, fc.constantFrom('config.yaml', 'flink-conf.yaml'), survives));
  });

  it('means the same amount in every unit, case and spacing', () => {
    const sizes = {
      '': 1,
      b: 1,
      bytes: 1,
      k: 2 ** 10,
      kb: 2 ** 10,
      KiB: 2 ** 10,
      m: 2 ** 20,
      mb: 2 ** 20,
      gb: 2 ** 30,
    };
    const times = { '': 1, ms: 1, s: 1000, seconds: 1000, m: 60_000, min: 60_000, h: 3_600_000, d: 86_400_000 };
    const unitsOf = (type, table) => Object.entries(table).map((entry) => [type, ...entry]);
    const unit = fc.constantFrom(...unitsOf(size(), sizes), ...unitsOf(duration(), times));
    return fc.assert(
      fc.asyncProperty(
        fc.nat(2 ** 22),
        unit,
        fc.constantFrom('', ' ', '  '),
        fc.boolean(),
        async (amount, [type, name, factor], gap, upper) => {
          const written = `${amount}${gap}${upper ? name.toUpperCase() : name}`;
          expect(await read({ config: { 'a.b': written } }, type)).toBe(amount * factor);
        },
      ),
    );
  });

  it('is ERR_CONFIG with its key when mangled, or a value within bounds', () => {
    const bounds = { min: 1, max: 2 ** 30 };
    const inBounds = (value) => value >= bounds.min && value <= bounds.max;
    const cases = [
      ['5 mb', size(bounds), (value) => Number.isInteger(value) && inBounds(value)],
      ['10s', duration(bounds), inBounds],
      ['+42', integer(bounds), (value) => Number.isInteger(value) && inBounds(value)],
      ['1.75', decimal(bounds), inBounds],
      ['TRUE', flag, (value) => value === true],
      ['SSE-KMS', oneOf(['none', 'sse-kms']), (value) => value === 'sse-kms'],
    ];
    const attempts = fc
      .constantFrom(...cases)
      .chain(([sound, ...rest]) => fc.tuple(mangled(fc.constant(sound)), ...rest.map(fc.constant)));
    const holds = async ([written, type, isSound]) => {
      const value = await read({ config: { 'a.b': written } }, type).catch((error) => error);
      if (value instanceof FileSystemError) expect(value.message).toMatch(/^ERR_CONFIG: a\.b /);
      else expect(written.trim() === '' ? value === undefined : isSound(value), `${value}`).toBe(true);
    };
    return fc.assert(fc.asyncProperty(attempts, holds), { numRuns: 2000 });
  });

  it('is read from a mangled file, or the file is ERR_CONFIG', async ({ onTestFinished }) => {
    const folder = await scratchFolder(onTestFinished);
    const sound = fc.constantFrom(
      '# sizes\nfs.transfer.memory: 64mb\nfs.default-scheme: "s3://bucket/"\n',
      'base: &base\n  total: 5\nfs:\n  file:\n    limit:\n      <<: *base\nio.tmp.dirs: [/a, /b]\nc: |\n  text\n',
    );
    const holds = async (content, file) => {
      await writeFile(`${folder}/${file}`, content);
      await ourErrorOnly(() => createFileSystems({ configFile: `${folder}/${file}` }), 'ERR_CONFIG');
    };
    await fc.assert(fc.asyncProperty(mangled(sound), fc.constantFrom('config.yaml', 'flink-conf.yaml'), holds), {
      numRuns: 1000,
    });
  });
});
