import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { assertBytes, collect, streamed } from '../../faults/support/helpers.js';

// Few names, so that operations meet. Some begin alike, and none is both a file and a directory.
const file = fc.constantFrom('d.txt', 'd/a', 'd/a b', 'dd/a');
const folder = fc.constantFrom('d', 'dd');
/** As a number of parts and of further bytes. */
const length = fc.oneof(
  { arbitrary: fc.tuple(fc.constant(0), fc.constantFrom(0, 1, 100, 1000, 100_000)), weight: 4 },
  { arbitrary: fc.tuple(fc.constant(1), fc.constantFrom(-1, 0, 1, 1000)), weight: 1 },
);

const bytesOf = ([parts, more], { partSize }) => randomBytes(parts * partSize + more);
const below = (files, dir) => [...files.keys()].filter((path) => path.startsWith(`${dir}/`));
const unless = (holds, code) => (holds ? undefined : code);

/**
 * Each operation has random `args`, and a `plan` that says what it must do, given the model's files:
 * - `refusal`: the error code that it owes, if any;
 * - `changes`: the new content by path, `undefined` for a removal;
 * - `moves`: pairs of paths of which, whatever fails, the source stays or the target is complete;
 * - `run(fs)`: does it, and checks what it returns.
 */
export const OPERATIONS = {
  write: {
    weight: 5,
    args: { path: file, length, stream: fc.boolean(), only: fc.constantFrom('', '', 'new', 'current', 'outdated') },
    plan({ path, length, stream, only }, { files, uriOf, versions, ...world }) {
      const data = bytesOf(length, world);
      const current = versions.get(path);
      const options = {
        new: { overwrite: false },
        current: { ifVersion: current ?? '1' },
        outdated: { ifVersion: '1' },
      }[only];
      return {
        refusal: { new: unless(!files.has(path), 'EEXIST'), current: unless(current, 'ESTALE'), outdated: 'ESTALE' }[
          only
        ],
        changes: [[path, data]],
        async run(fs) {
          assert.equal((await fs.writeFile(uriOf(path), stream ? streamed(data) : data, options)).size, data.length);
        },
      };
    },
  },

  read: {
    weight: 3,
    args: {
      path: file,
      way: fc.constantFrom('readFile', 'stream', 'open'),
      start: fc.nat(150),
      count: fc.nat(400_000),
    },
    plan: ({ path, way, start, count }, { files, uriOf }) => ({
      refusal: unless(files.has(path), 'ENOENT'),
      async run(fs) {
        const [uri, end] = [uriOf(path), start + count];
        if (way === 'readFile') return assertBytes(await fs.readFile(uri), files.get(path));
        const opened = way === 'open' && (await fs.open(uri));
        const reading = opened
          ? opened.readAt(start, count + 1).finally(() => opened.close())
          : buffer(fs.createReadStream(uri, { start, end }));
        assertBytes(await reading, files.get(path).subarray(start, end + 1));
      },
    }),
  },

  exists: {
    args: { path: file },
    plan: ({ path }, { files, uriOf }) => ({
      run: async (fs) => assert.equal(await fs.exists(uriOf(path)), files.has(path)),
    }),
  },

  list: {
    args: { dir: folder },
    plan({ dir }, { files, uriOf }) {
      const expected = below(files, dir).map(uriOf).sort();
      const run = async (fs) =>
        assert.deepEqual((await collect(fs.list(uriOf(dir)))).map(({ uri }) => uri).sort(), expected);
      // Whether an emptied directory is still there depends on the store.
      return expected.length > 0 && { run };
    },
  },

  delete: {
    args: { path: file },
    plan: ({ path }, { files, uriOf }) => ({
      changes: [[path, undefined]],
      run: async (fs) => assert.equal(await fs.delete(uriOf(path)), files.has(path)),
    }),
  },

  deleteFolder: {
    args: { dir: folder },
    plan: ({ dir }, { files, uriOf }) => ({
      changes: below(files, dir).map((path) => [path, undefined]),
      run: (fs) => fs.delete(uriOf(dir), { recursive: true }),
    }),
  },

  transfer: {
    weight: 4,
    args: { verb: fc.constantFrom('copy', 'rename'), from: file, to: file, overwrite: fc.boolean() },
    plan: ({ verb, from, to, overwrite }, { files, uriOf }) =>
      from !== to && {
        refusal: unless(files.has(from), 'ENOENT') ?? unless(overwrite || !files.has(to), 'EEXIST'),
        ...transferred(verb, files, [[from, to]]),
        run: (fs) => fs[verb](uriOf(from), uriOf(to), { overwrite }),
      },
  },

  transferFolder: {
    weight: 2,
    args: { verb: fc.constantFrom('copy', 'rename'), from: folder },
    plan({ verb, from }, { files, uriOf }) {
      const to = from === 'd' ? 'dd' : 'd';
      const pairs = below(files, from).map((path) => [path, to + path.slice(from.length)]);
      return (
        pairs.length > 0 && {
          refusal: unless(verb === 'copy' || below(files, to).length === 0, 'ENOTEMPTY'),
          ...transferred(verb, files, pairs),
          run: (fs) => fs[verb](uriOf(from), uriOf(to), verb === 'copy' ? { recursive: true } : {}),
        }
      );
    },
  },

  recoverable: {
    weight: 2,
    args: { path: file, kept: length, lost: length, last: length },
    plan({ path, ...lengths }, { uriOf, witness, ...world }) {
      const [kept, lost, last] = [lengths.kept, lengths.lost, lengths.last].map((each) => bytesOf(each, world));
      async function prepare(fs) {
        const out = await fs.createRecoverable(uriOf(path), { overwrite: true });
        try {
          await out.write(kept);
          const handle = await out.persist();
          await out.write(lost).catch(world.assertExcusable);
          return handle;
        } finally {
          await out.close();
        }
      }
      async function carryOn(fs, handle) {
        const out = await fs.recover(handle);
        return out
          .write(last)
          .then(() => out.closeForCommit())
          .finally(() => out.close());
      }
      /** Once there is a handle, no failure may stop a healthy process from finishing the write. */
      const insist = (fs, step) =>
        step(fs).catch((error) => {
          world.assertExcusable(error);
          return step(witness).catch((cause) => assert.fail(new Error('persisted data was lost', { cause })));
        });
      return {
        changes: [[path, Buffer.concat([kept, last])]],
        async run(fs) {
          const checkpoint = await prepare(fs);
          const handle = await insist(fs, (instance) => carryOn(instance, checkpoint));
          await insist(fs, (instance) => instance.commit(handle));
        },
      };
    },
  },
};

function transferred(verb, files, pairs) {
  const copies = pairs.map(([from, to]) => [to, files.get(from)]);
  if (verb === 'copy') return { changes: copies };
  return { changes: [...copies, ...pairs.map(([from]) => [from, undefined])], moves: pairs };
}

export const operation = fc.oneof(
  ...Object.entries(OPERATIONS).map(([name, { args, weight = 1 }]) => ({
    arbitrary: fc.record({ name: fc.constant(name), ...args }, { noNullPrototype: true }),
    weight,
  })),
);
