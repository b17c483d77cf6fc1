import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createFileSystems } from '@plugfs/fs-core';
import { expect, onTestFinished, vi } from 'vitest';

/** A folder for one test, with the given files in it. */
export async function scratch(files = {}) {
  const dir = await mkdtemp(join(tmpdir(), 'plugfs-core-'));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(dir, name)), { recursive: true });
    await writeFile(join(dir, name), content);
  }
  return dir;
}

export async function open(options = {}) {
  const fs = await createFileSystems(options);
  onTestFinished(() => fs.close());
  return fs;
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

export function captureWarnings() {
  const warnings = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message) => void warnings.push(message));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

export function failure(code, pattern = /./) {
  return { code, message: expect.stringMatching(pattern) };
}

/** Serves `test://`, and can do only what it is given. */
export function testPlugin(members = {}, plugin = {}) {
  const traits = { directories: 'implied', metadata: true };
  return { name: 'test', schemes: ['test'], create: () => ({ traits, ...members }), ...plugin };
}
