import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { FileSink, runJob } from '@plugfs/fs-connector';
import { createFileSystems } from '@plugfs/fs-core';
import { expect, onTestFinished, vi } from 'vitest';

/** A scratch directory and file systems for one test. `run` runs a job there, with a checkpoint after each batch. */
export async function setUp(config = {}, plugins = []) {
  const dir = mkdtempSync(join(tmpdir(), 'plugfs-connector-'));
  const fs = await createFileSystems({ config, plugins });
  const warnings = [];
  vi.spyOn(fs.config, 'warn').mockImplementation((message) => warnings.push(message));
  onTestFinished(async () => {
    await fs.close();
    rmSync(dir, { recursive: true, force: true });
  });
  const [out, checkpoints] = [`${dir}/out`, `${dir}/checkpoints`];
  const run = ({ sink = {}, ...job }) =>
    runJob(fs, {
      name: 'job',
      sink: sink instanceof FileSink ? sink : new FileSink(out, { bucket: '', ...sink }),
      checkpoints: { dir: checkpoints, interval: 0 },
      ...job,
    });
  return { fs, dir, out, checkpoints: `${checkpoints}/job`, run, warnings };
}

/** A source of the given batches. An error among them is thrown, and a function is called and awaited. */
export function batches(...items) {
  return {
    async *read(position = 0) {
      for (let index = position; index < items.length; index++) {
        const item = items[index];
        if (item instanceof Error) throw item;
        if (typeof item === 'function') await item();
        else yield { records: item, position: index + 1 };
      }
    },
  };
}

export const crash = new Error('crash');

/** Every file on disk below `dir`, hidden ones too, in the order in which the sink opened them. */
export function filesIn(dir) {
  const order = (path) => /[\da-f]{12}-\d+/.exec(path)?.[0].replace(/\d+$/, (n) => n.padStart(9, '0')) ?? path;
  return readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)))
    .sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

export const contentsOf = (dir) => filesIn(dir).map((name) => readFileSync(join(dir, name), 'utf8'));

export function failure(code, text) {
  return { code, message: text instanceof RegExp ? expect.stringMatching(text) : expect.stringContaining(text) };
}

/** `fs`, with some methods replaced. */
export function patched(fs, methods) {
  return new Proxy(fs, { get: (target, key) => methods[key] ?? target[key]?.bind?.(target) ?? target[key] });
}
