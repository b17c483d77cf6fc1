import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFileSystems } from '@plugfs/fs-core';
import { transformWithEsbuild } from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readLines } from './support/checks.js';
import { startChild } from './support/child.js';

const page = readFileSync(new URL('../../docs/exactly-once.md', import.meta.url), 'utf8');
const [shipper, exporter, worker, ...others] = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);

async function install(code) {
  const dir = mkdtempSync(join(tmpdir(), 'plugfs-docs-'));
  const fs = await createFileSystems();
  onTestFinished(() => fs.close().finally(() => rmSync(dir, { recursive: true })));
  symlinkSync(new URL('../node_modules', import.meta.url), join(dir, 'node_modules'));
  writeFileSync(join(dir, 'job.mjs'), (await transformWithEsbuild(code, 'job.ts')).code);
  const [script, input, output, checkpoints] = ['job.mjs', 'in', 'out', 'checkpoints'].map((name) => join(dir, name));
  return { fs, script, input, output, checkpoints };
}

describe('the code of exactly-once.md', () => {
  it('is all run here, and the first job has at most thirty lines', () => {
    expect(others).toEqual([]);
    expect(shipper.trimEnd().split('\n').length).toBeLessThanOrEqual(30);
  });

  it('ships logs across a kill and a stop', async () => {
    const { fs, script, input, output, checkpoints } = await install(shipper);
    const entry = (day, level) => JSON.stringify({ time: `2026-01-0${day}T10:00:00Z`, level });
    async function runUntil(count, signal) {
      let seen = 0;
      const job = startChild([script, input, output, checkpoints], () => ++seen === count && job.kill(signal));
      return (await job.ended).status;
    }
    await fs.writeFile(`${input}/1.log`, `${entry(1, 'info')}\n${entry(1, 'error')}\n`);
    expect(await runUntil(1, 'SIGKILL')).toBe('SIGKILL');
    await fs.writeFile(`${input}/2.log`, `${entry(2, 'error')}\n`);
    // On a busy machine, the stop may come before the new file is read.
    while ((await readLines(fs, output)).length < 2) expect(await runUntil(2, 'SIGTERM')).toBe(0);
    expect((await readLines(fs, output)).sort().map((line) => JSON.parse(line))).toEqual([
      { time: '2026-01-01T10:00:00Z', level: 'error', number: 1 },
      { time: '2026-01-02T10:00:00Z', level: 'error', number: 2 },
    ]);
  });

  it('exports a table', async () => {
    const { fs, script, output, checkpoints } = await install(exporter);
    const { status, log } = await startChild([script, output, checkpoints]).ended;
    expect({ status, log }).toEqual({ status: 0, log: expect.stringContaining('up to 1000 are safe') });
    const ids = (await readLines(fs, output)).map((line) => JSON.parse(line).id);
    expect(ids.sort((a, b) => a - b)).toEqual(Array.from({ length: 1000 }, (_, index) => index + 1));
  });

  it('shares an input among workers', async () => {
    const { fs, script, input, output, checkpoints } = await install(worker);
    for (const name of 'abcde') await fs.writeFile(`${input}/${name}`, name);
    const results = await Promise.all(
      [...'0123'].map((n) => startChild([script, input, output, checkpoints, n]).ended),
    );
    expect(results).toEqual(Array(4).fill({ status: 0, log: '' }));
    expect((await readLines(fs, output)).sort()).toEqual([...'abcde']);
  });
});
