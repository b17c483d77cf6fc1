import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Connect, s3Access, s5cmdEnvironment } from '../worker/client.js';
import { Program } from '../worker/program.js';

/** The default of `s3.bulk-copy.max-concurrent`. */
const FILES_AT_ONCE = 16;

export const tuned: Connect = async (job) => {
  const flags = ['--endpoint-url', s3Access(job).endpoint, '--log', 'error'];
  const program = new Program([join(job.home, 's5cmd/bin/s5cmd'), ...flags], s5cmdEnvironment(job));
  const start = program.start.bind(program);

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
