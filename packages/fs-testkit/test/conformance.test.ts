import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFileSystems } from '@plugfs/fs-core';
import { conformanceSuite, memoryPlugin } from '@plugfs/fs-testkit';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'plugfs-conformance-'));
afterAll(() => rmSync(folder, { recursive: true }));

conformanceSuite({
  describe,
  it,
  name: 'local disk',
  createRoot: () => folder,
  createFileSystems: (config) => createFileSystems({ config }),
});

for (const kind of ['multipart', 'multipart-all-parts', 'compose'] as const) {
  const memory = memoryPlugin({ kind });
  conformanceSuite({
    describe,
    it,
    name: `memory, ${kind}`,
    createRoot: () => 'mem://bucket',
    createFileSystems: (config) => createFileSystems({ plugins: [memory], config }),
  });

  // The suite has only the word of `listStaged` that nothing was left.
  it(`memory, ${kind}, is empty afterwards`, () => {
    expect(memory.bucket('bucket').keys()).toEqual([]);
    expect([...memory.bucket('bucket').uploads.values()]).toEqual([]);
  });
}
