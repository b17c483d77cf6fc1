import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { childrenCpuSeconds, peakMiB } from './usage.js';

/** A contender that is another program, and what its runs have used. */
export class Program {
  /** Taken off its time. */
  startSeconds = 0;
  cpuSeconds = 0;
  peakMiB = 0;

  constructor(
    private readonly command: [path: string, ...flags: string[]],
    private readonly settings: NodeJS.ProcessEnv = {},
  ) {}

  start(...args: string[]) {
    const [path, ...flags] = this.command;
    const env = { ...process.env, ...this.settings };
    const child = spawn(path, [...flags, ...args], { env, stdio: ['pipe', 'pipe', 'inherit'] });
    const watch = setInterval(() => (this.peakMiB = Math.max(this.peakMiB, peakMiB(child.pid))), 20);
    const done = once(child, 'exit').then(([status]) => {
      clearInterval(watch);
      this.cpuSeconds = childrenCpuSeconds();
      if (status !== 0) throw new Error(`${path} ended with status ${status}`);
    });
    return { stdin: child.stdin, stdout: child.stdout, done };
  }
}
