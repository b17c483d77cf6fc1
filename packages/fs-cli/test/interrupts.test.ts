import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import { MIB, outcomeOf, user } from './support/command.js';
import { bucketOn, clouds, holdAfter } from './support/stores.js';

describe('an interrupted command', () => {
  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('keeps the old file on %s, and leaves no other', async (signal) => {
    const { start, tree } = user({ target: 'old' });
    const child = start('cp', '-', 'target');
    child.stdin.write('x'.repeat(4 * MIB));
    await vi.waitFor(() => expect(Object.keys(tree())).toHaveLength(2), { timeout: 30_000 });
    child.kill(signal);
    expect(await outcomeOf(child)).toMatchObject({ signal, stderr: '' });
    expect(tree()).toEqual({ target: 'old' });
  });

  it('publishes nothing when the same Ctrl-C ends its input', async () => {
    const { start, tree } = user();
    const child = start('cp', '-', 'target');
    child.stdin.write('x'.repeat(4 * MIB));
    await vi.waitFor(() => expect(Object.keys(tree())).toHaveLength(1), { timeout: 30_000 });
    child.kill('SIGINT');
    child.stdin.end();
    await outcomeOf(child);
    expect(tree()).toEqual({});
  });

  it('ends although nobody reads its output', async () => {
    const child = user({ big: Buffer.alloc(8 * MIB) }).start('cat', 'big');
    await once(child.stdout, 'readable');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  });

  for (const server of clouds) {
    it(`leaves nothing behind on ${server.name}`, async () => {
      const { root, config, proxy, tree, staged } = await bucketOn(server, { big: 'old' });
      const { start, stateFiles } = user(
        { big: randomBytes(18 * MIB) },
        { ...config, 'gs.outputstream.upload.chunk.size': '5mb' },
      );
      const gate = holdAfter(proxy, 5 * MIB);
      const child = start('cp', 'big', root);
      await gate.reached;
      child.kill('SIGINT');
      expect(await outcomeOf(child)).toMatchObject({ signal: 'SIGINT', stderr: '' });
      expect(await tree()).toEqual({ big: 'old' });
      expect([...(await staged()), ...stateFiles()]).toEqual([]);
    });
  }
});
