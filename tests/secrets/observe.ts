import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const PROBE = fileURLToPath(new URL('probe.mjs', import.meta.url));
const COMMAND = fileURLToPath(new URL('../../packages/fs-cli/bin/plugfs.js', import.meta.url));
const PLUGINS_DIR = fileURLToPath(new URL('../../plugins', import.meta.url));

/** Runs programs in a folder of their own, with debug logs on. Each call gives all that the program printed. */
export function observer() {
  const cwd = mkdtempSync(join(tmpdir(), 'plugfs-secrets-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (files) => Object.entries(files).map(([name, content]) => writeFileSync(join(cwd, name), content));

  function run(args, extra, input = '') {
    const env = { ...process.env, NODE_DEBUG: 'plugfs', PLUGFS_PLUGINS_DIR: PLUGINS_DIR, ...extra };
    return new Promise<string>((resolve) => {
      const options = { cwd, env, maxBuffer: 2 ** 28, timeout: 50_000 };
      const child = execFile(process.execPath, args, options, (error, stdout, stderr) => {
        resolve(`${stdout}${stderr}exit ${error ? (error.code ?? error.signal) : 0}`);
      });
      child.stdin.on('error', () => {}).end(input);
    });
  }

  return {
    write,
    probe: (jobs) => run([PROBE], {}, JSON.stringify(jobs)),
    plugfs: (args, env = {}) => run([COMMAND, ...args], env),
  };
}
