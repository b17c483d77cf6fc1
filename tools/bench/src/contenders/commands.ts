/** Command lines, from launch to exit, as a user would time them. */
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { type Client, type Connect, rcloneEnvironment } from '../worker/client.js';
import { Program } from '../worker/program.js';

const PLUGFS = join(import.meta.dirname, '../../../../packages/fs-cli/bin/plugfs.js');

export const plugfs: Connect = ({ bucket, home }) => {
  const keys = Object.entries(bucket.config).map(([key, value]) => `-D${key}=${value}`);
  const flags = ['ls', '-r', '--plugins-dir', home, ...keys];
  return lister(new Program([process.execPath, ...process.execArgv, PLUGFS, ...flags]), bucket.uri);
};

export const rclone: Connect = (job) =>
  lister(new Program([job.home, 'ls'], rcloneEnvironment(job)), job.bucket.uri.replace('s3://', 'store:'));

function lister(program: Program, root: string): Client {
  return {
    program,
    async list(key) {
      const { stdout, done } = program.start(`${root}/${key}`);
      const [lines] = await Promise.all([text(stdout), done]);
      return new Set(lines.trimEnd().split('\n')).size;
    },
  };
}
