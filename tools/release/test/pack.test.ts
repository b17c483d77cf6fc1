import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

it('names every flaw of a package, and packs nothing', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'plugfs-pack-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'fs-x'));
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  writeFileSync(join(cwd, 'pnpm-workspace.yaml'), 'packages: [fs-x]');
  writeFileSync(join(cwd, 'fs-x/package.json'), '{ "name": "@plugfs/fs-x", "version": "1.0.0", "exports": "./a.js" }');

  const env = {
    ...process.env,
    PATH: [join(import.meta.dirname, '../../../node_modules/.bin'), process.env.PATH].join(delimiter),
  };
  const pack = join(import.meta.dirname, '../dist/pack.js');
  const { status, stderr } = spawnSync(process.execPath, [pack], { cwd, env, encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/fs-x.*no README.md\n.*no LICENSE\n.*no types\n.*publint: .*a\.js/);
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});
