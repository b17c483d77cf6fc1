import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A listing as sorted paths below `dir`, with a final slash on directories. */
export async function tree(fs, dir, options) {
  const entries = await collect(fs.list(dir, options));
  return entries.map(({ uri, type }) => uri.slice(dir.length + 1) + (type === 'directory' ? '/' : '')).sort();
}

/** A source of unknown length that runs `last` after its bytes, while the write is still open. */
export async function* streamed(data, last = () => {}) {
  yield data;
  await last();
}

/** Without a diff, which would take minutes for megabytes. */
export function assertBytes(actual, expected) {
  const same = actual.equals(Buffer.from(expected));
  assert.ok(same, `got ${actual.length} bytes that are not the ${expected.length} expected`);
}

/**
 * Runs `program(input)` in a process of its own, and returns its result once that process has ended by itself.
 * The function goes as text: it sees only its argument, and `load`, which imports a package.
 */
export async function inChild(program, input, { nodeOptions = [], prefix = [], timeout = 45_000 } = {}) {
  const script = `console.log(JSON.stringify(await (${program})(${JSON.stringify(input)}, (name) => import(name)) ?? null))`;
  const [command, ...args] = [...prefix, process.execPath, ...nodeOptions, '--input-type=module', '--eval', script];
  const options = { cwd: import.meta.dirname, timeout, killSignal: 'SIGKILL' };
  const { stdout } = await promisify(execFile)(command, args, options).catch(({ killed, code, signal, stderr }) => {
    assert.fail(
      `the process ${killed ? 'did not end by itself' : `ended with ${code ?? signal}`}\n${stderr.slice(0, 2000)}`,
    );
  });
  return JSON.parse(stdout);
}
