import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Connect, s3Access } from '../worker/client.js';
import { childrenCpuSeconds, peakMiB } from '../worker/usage.js';

/** The default of `s3.bulk-copy.max-concurrent`. */
const FILES_AT_ONCE = 16;

export const tuned: Connect = async (job) => {
  const { endpoint, region, credentials } = s3Access(job);
  const env = {
    ...process.env,
    AWS_REGION: region,
    AWS_ACCESS_KEY_ID: credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  };
  const program = { startSeconds: 0, cpuSeconds: 0, peakMiB: 0 };

  function start(...args: string[]) {
    const binary = join(job.home, 's5cmd/bin/s5cmd');
    const flags = ['--endpoint-url', endpoint, '--log', 'error'];
    const child = spawn(binary, [...flags, ...args], { env, stdio: ['pipe', 'pipe', 'inherit'] });
    const watch = setInterval(() => (program.peakMiB = Math.max(program.peakMiB, peakMiB(child.pid))), 20);
    const done = once(child, 'exit').then(([status]) => {
      clearInterval(watch);
      program.cpuSeconds = childrenCpuSeconds();
      if (status !== 0) throw new Error(`s5cmd ended with status ${status}`);
    });
    return { stdin: child.stdin, stdout: child.stdout, done };
  }

  // The other contenders are loaded before the clock starts, so its time to start is taken off. The first try is cold.
  for (let tries = 0; tries < 2; tries++) {
    const before = performance.now();
    await start('version').done;
    program.startSeconds = (performance.now() - before) / 1000;
  }

  const uri = (key: string) => `${job.bucket.uri}/${key}`;
  const parts = ['--concurrency', `${job.tuning.concurrency}`, '--part-size', `${job.tuning.partMiB}`];
  const copyTree = (from: string, to: string) =>
    start('--numworkers', `${FILES_AT_ONCE}`, 'cp', `${from}/*`, `${to}/`).done;
  return {
    program,
    async *read(key) {
      const { stdout, done } = start('cat', ...parts, uri(key));
      yield* stdout;
      await done;
    },
    write(key, source) {
      const { stdin, done } = start('pipe', ...parts, uri(key));
      return Promise.all([pipeline(source, stdin), done]);
    },
    download: (key, path) => start('cp', ...parts, uri(key), path).done,
    uploadTree: (path, key) => copyTree(path, uri(key)),
    downloadTree: (key, path) => copyTree(uri(key), path),
  };
};
