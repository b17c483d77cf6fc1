import { createFileSystems } from '@plugfs/fs-core';
import { conformanceSuite, memoryPlugin } from '@plugfs/fs-testkit';
import { expect, it } from 'vitest';

/** Each flaw, as changes to a sound driver, and a test that must notice it. */
const FLAWS = {
  'ignores conditions': {
    caughtBy: 'yields to a file that appears during a write without overwrite (small)',
    change: (driver) => ({ put: (key, payload, { metadata }, call) => driver.put(key, payload, { metadata }, call) }),
  },
  'joins parts in the wrong order': {
    caughtBy: 'writes streams that are empty, or end exactly with a part',
    change: (driver) => ({
      complete: (upload, parts, ...rest) => driver.complete(upload, parts.toReversed(), ...rest),
    }),
  },
  'drops metadata from large files': {
    caughtBy: 'stores the content type and metadata, and shows no more than those (multi-part)',
    change: (driver) => ({
      complete: (upload, parts, attributes, call) =>
        driver.complete(upload, parts, { ...attributes, metadata: {} }, call),
    }),
  },
  'never aborts an upload': {
    caughtBy: 'aborts from the writer (multi-part)',
    change: () => ({ abort: async () => {} }),
  },
  'reports one version for all contents': {
    caughtBy: 'gives one version or ESTALE when the file is replaced (multi-part)',
    change: (driver) => ({
      head: async (key, call) => ({ ...(await driver.head(key, call)), version: '1' }),
      async read(key, { start, end }, call) {
        const download = await driver.read(key, { start, end }, call);
        return { ...download, info: { ...download.info, version: '1' } };
      },
    }),
  },
  'trims listed keys': {
    caughtBy: 'keeps names that differ only at their edges',
    change: (driver) => ({
      async list(...args) {
        const page = await driver.list(...args);
        return { ...page, objects: page.objects.map((object) => ({ ...object, key: object.key.trim() })) };
      },
    }),
  },
  'does not encode the source of a copy': {
    caughtBy: 'keeps names that mean something in a URL',
    change: (driver) => ({
      copy: (source, ...rest) => driver.copy({ ...source, key: source.key.replaceAll('+', ' ') }, ...rest),
    }),
  },
  'refuses a name without declaring it': {
    caughtBy: 'keeps names that differ only at their edges',
    change: () => ({ checkKey: (key) => (key.endsWith('.') ? 'a final dot' : undefined) }),
  },
  'names parts by their number alone': {
    caughtBy: 'never mixes two writers that carry on from one handle (multi-part)',
    change(driver) {
      return {
        async putPart(upload, number, ...rest) {
          latestTags.set(upload.id + number, await driver.putPart(upload, number, ...rest));
          return String(number);
        },
        listParts: undefined,
        complete: (upload, parts, ...rest) =>
          driver.complete(
            upload,
            parts.map(({ number }) => ({ number, tag: latestTags.get(upload.id + number) })),
            ...rest,
          ),
      };
    },
  },
};

const latestTags = new Map();

function testOf(title, change) {
  const memory = memoryPlugin({ wrap: (driver) => ({ ...driver, ...change(driver) }) });
  const tests = new Map();
  conformanceSuite({
    describe: (_name, body) => body(),
    it: (name, body) => tests.set(name, body),
    name: 'broken',
    createRoot: () => 'mem://bucket',
    createFileSystems: (config) => createFileSystems({ plugins: [memory], config }),
  });
  return tests.get(title);
}

it.each(Object.entries(FLAWS))('fails a driver that %s', async (_flaw, { caughtBy, change }) => {
  await testOf(caughtBy, () => ({}))();
  await expect(testOf(caughtBy, change)()).rejects.toThrow();
});
