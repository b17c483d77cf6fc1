import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { installPlugins, installRclone, installS5cmd, ROOT, S5CMD } from '../install.js';
import type { Bucket, Sample } from '../job.js';
import type { RunnerOptions } from '../runner.js';
import { rcloneEnvironment, s5cmdEnvironment } from '../worker/client.js';
import { childrenCpuSeconds, peakMiB } from '../worker/usage.js';
import { CONCURRENCY, type SyncContender } from './scenarios.js';

/** The contenders' command lines. Each runs with no environment but what it needs to reach the bucket. */
export class Commands {
  private constructor(
    private readonly options: RunnerOptions,
    private readonly rclonePath: string,
  ) {}

  static async install(options: RunnerOptions): Promise<Commands> {
    return new Commands(options, await installRclone());
  }

  get peers(): string {
    const version = /v([\d.]+)/.exec(execFileSync(this.rclonePath, ['version'], { encoding: 'utf8' }))?.[1];
    return `rclone ${version}, s5cmd ${S5CMD}`;
  }

  sync(contender: SyncContender, folder: string, bucket: Bucket): Promise<Sample> {
    const { scratch, config, nodeFlags = [] } = this.options;
    const width = String(CONCURRENCY);
    if (contender === 'plugfs') {
      const keys = Object.entries({ ...bucket.config, ...config }).map(([key, value]) => `-D${key}=${value}`);
      const args = [
        'sync',
        folder,
        bucket.uri,
        '--delete',
        '--concurrency',
        width,
        '--plugins-dir',
        installPlugins(scratch),
      ];
      return this.#run(process.execPath, [...nodeFlags, join(ROOT, 'packages/fs-cli/bin/plugfs.js'), ...args, ...keys]);
    }
    if (contender === 's5cmd') {
      const flags = ['--endpoint-url', `${bucket.config['s3.endpoint']}`, '--log', 'error', '--numworkers', width];
      return this.#run(
        join(installS5cmd(), 's5cmd/bin/s5cmd'),
        [...flags, 'sync', '--delete', `${folder}/`, `${bucket.uri}/`],
        s5cmdEnvironment({ bucket }),
      );
    }
    const flags = ['--transfers', width, '--checkers', width, ...(contender === 'rclone' ? [] : ['--fast-list'])];
    return this.#rclone(['sync', ...flags], folder, bucket);
  }

  /** Fails unless the bucket has exactly the folder's files, by size and MD5. */
  async verify(folder: string, bucket: Bucket): Promise<void> {
    await this.#rclone(['check', '--fast-list'], folder, bucket);
  }

  #rclone(args: string[], folder: string, bucket: Bucket): Promise<Sample> {
    const remote = bucket.uri.replace('s3://', 'store:');
    return this.#run(this.rclonePath, [...args, folder, remote], rcloneEnvironment({ bucket }));
  }

  /** From launch to exit, as a user would time it. */
  async #run(program: string, args: string[], settings: NodeJS.ProcessEnv = {}): Promise<Sample> {
    const env = { HOME: this.options.scratch, AWS_EC2_METADATA_DISABLED: 'true', ...settings };
    const [cpuBefore, start] = [childrenCpuSeconds(), performance.now()];
    const child = spawn(program, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
    let peak = 0;
    const watch = setInterval(() => (peak = Math.max(peak, peakMiB(child.pid))), 20);
    const [[status], complaint] = await Promise.all([once(child, 'exit'), text(child.stderr)]).finally(() =>
      clearInterval(watch),
    );
    if (status !== 0) throw new Error(`${program} ended with status ${status}: ${complaint.slice(-1000)}`);
    return { seconds: (performance.now() - start) / 1000, cpuSeconds: childrenCpuSeconds() - cpuBefore, peakMiB: peak };
  }
}
