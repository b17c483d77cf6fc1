import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const START_TIMEOUT = 120_000;

// Our end of the pipe closes however we die, SIGKILL included. The watcher then kills the server's process group.
const WATCHED = 'exec 3<&0; (read _ <&3; kill -9 0) & exec "$@" </dev/null';

export async function run(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { env: { ...process.env, ...env }, maxBuffer: 2 ** 26 });
  return stdout;
}

/** As `run`, for a package manager: within a test, it gets back the home folder and certificates that it needs. */
export function runInstaller(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const { PLUGFS_TEST_REAL_HOME: HOME, PLUGFS_TEST_REAL_CA_CERTS: NODE_EXTRA_CA_CERTS } = process.env;
  return run(command, args, { ...(HOME && { HOME }), ...(NODE_EXTRA_CA_CERTS && { NODE_EXTRA_CA_CERTS }), ...env });
}

/** Whether all these commands succeed on this machine. */
export async function canRun(commands: [command: string, ...args: string[]][]): Promise<boolean> {
  const results = await Promise.allSettled(commands.map(([command, ...args]) => run(command, args)));
  return results.every((result) => result.status === 'fulfilled');
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The scratch folder and the processes of one server. The processes never outlive this one. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'plugfs-server-'));
  readonly log = join(this.folder, 'output.log');
  readonly #children: ChildProcess[] = [];

  spawn(command: string, args: string[], env: NodeJS.ProcessEnv = {}): ChildProcess {
    const log = openSync(this.log, 'a');
    const child = spawn('sh', ['-c', WATCHED, 'sh', command, ...args], {
      cwd: this.folder,
      env: { ...process.env, ...env },
      stdio: ['pipe', log, log],
      detached: true,
    });
    this.#children.push(child);
    closeSync(log);
    return child;
  }

  /** Waits until a child that was just started has printed `text`. */
  async printed(text: string, child: ChildProcess): Promise<void> {
    const before = readFileSync(this.log).length;
    await this.#until(() => readFileSync(this.log).includes(text, before), [child]);
  }

  /** Waits until the port speaks HTTP, or until its `healthPath` gives a success. Returns its URL. */
  async endpoint(port: number, healthPath?: string): Promise<string> {
    const url = `http://127.0.0.1:${port}`;
    await this.#until(() => answers(url, healthPath), this.#children);
    return url;
  }

  async stop(): Promise<void> {
    const exits = this.#children.filter(isAlive).map((child) => once(child, 'exit'));
    for (const child of this.#children) child.stdin?.destroy();
    await Promise.all(exits);
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  async #until(isUp: () => boolean | Promise<boolean>, children: ChildProcess[]): Promise<void> {
    const deadline = Date.now() + START_TIMEOUT;
    while (!(await isUp())) {
      if (Date.now() > deadline || !children.every(isAlive)) {
        throw new Error(`it did not come up. Its last words:\n${readFileSync(this.log, 'utf8').slice(-2000)}`);
      }
      await sleep(100);
    }
  }
}

function isAlive(child: ChildProcess): boolean {
  return child.exitCode === null && child.signalCode === null;
}

async function answers(url: string, healthPath = ''): Promise<boolean> {
  const response = await fetch(url + healthPath, { signal: AbortSignal.timeout(5000) }).catch(() => undefined);
  await response?.body?.cancel();
  return response !== undefined && (!healthPath || response.ok);
}
