import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** Starts Node, and hands each line that it prints to `onLine`. */
export function startChild(args: (string | URL)[], onLine = (_line: string) => {}) {
  const texts = args.map((arg) => (arg instanceof URL ? fileURLToPath(arg) : arg));
  const child = spawn(process.execPath, texts, { stdio: ['ignore', 'pipe', 'pipe'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    createInterface(stream).on('line', (line) => {
      log += `${line}\n`;
      onLine(line);
    });
  }
  const ended = once(child, 'close').then(([code, signal]) => ({ status: signal ?? code, log }));
  return { kill: (signal) => child.kill(signal), ended };
}

export function startWorker(task, onLine?) {
  return startChild([new URL('worker.js', import.meta.url), JSON.stringify(task)], onLine);
}
