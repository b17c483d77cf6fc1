import assert from 'node:assert/strict';
import { ignoring } from '@plugfs/fs-core/plugin';
import { collect } from '../../faults/support/helpers.js';
import { OPERATIONS } from './operations.js';

const same = (a, b) => (a && b ? a.equals(b) : a === b);

/**
 * A map of files, kept in step with a directory of a store. After each operation on `fs`, the store is examined
 * through `witness`, which sees no faults. If `faulty`, an operation may fail, leaving each file old or new.
 */
export class Model {
  counts = { succeeded: 0, refused: 0, failed: 0 };
  #files = new Map();
  #versions = new Map();
  #setup;

  constructor({ fs, witness, dir, partSize, faulty = false }) {
    this.#setup = { fs, witness, dir, partSize, faulty };
  }

  async apply({ name, ...args }) {
    const { fs, dir } = this.#setup;
    const plan = OPERATIONS[name].plan(args, {
      ...this.#setup,
      files: this.#files,
      versions: this.#versions,
      uriOf: (path) => `${dir}/${path}`,
      assertExcusable: (error) => this.#assertExcusable(error),
    });
    if (!plan) return;
    try {
      const outcome = await this.#attempt(plan, fs);
      this.counts[outcome]++;
      await this.#examine(plan, outcome);
    } catch (cause) {
      throw new Error(`${dir}: ${name} ${JSON.stringify(args)}: ${cause.message}`, { cause });
    }
  }

  async #attempt({ run, refusal }, fs) {
    try {
      await run(fs);
    } catch (error) {
      if (refusal && error.code === refusal) return 'refused';
      this.#assertExcusable(error);
      return 'failed';
    }
    assert.ok(!refusal, `it succeeded, but should have been ${refusal}`);
    return 'succeeded';
  }

  #assertExcusable(error) {
    const isOutage = error.name === 'FileSystemError' && ['EIO', 'ETIMEDOUT'].includes(error.code);
    if (!(this.#setup.faulty && isOutage)) throw error;
  }

  async #examine({ refusal, changes = [], moves = [] }, outcome) {
    const before = this.#files;
    const after = new Map([...before, ...(refusal ? [] : changes)]);
    const actual = await this.#look(new Set(changes.map(([path]) => path)));
    for (const path of new Set([...after.keys(), ...actual.keys()])) {
      const allowed = outcome === 'failed' ? [before, after] : [after];
      const found = actual.has(path) ? `has the wrong ${actual.get(path).length} bytes` : 'is missing';
      assert.ok(
        allowed.some((files) => same(files.get(path), actual.get(path))),
        `it ${outcome}, and ${path} ${found}`,
      );
    }
    for (const [from, to] of moves.filter(([from]) => before.has(from))) {
      assert.ok(actual.has(from) || same(actual.get(to), before.get(from)), `${from} went before ${to} was there`);
    }
    this.#files = actual;
  }

  /** Reads the files that were meant to change, and any whose version has. */
  async #look(touched) {
    const { witness, dir } = this.#setup;
    const [files, versions] = [new Map(), new Map()];
    const listed = await collect(witness.list(dir, { recursive: true })).catch(ignoring('ENOENT'));
    for (const { uri, version } of listed ?? []) {
      const path = uri.slice(dir.length + 1);
      const known = !touched.has(path) && this.#versions.get(path) === version;
      files.set(path, known ? this.#files.get(path) : await witness.readFile(uri));
      versions.set(path, version);
    }
    this.#versions = versions;
    return files;
  }
}
