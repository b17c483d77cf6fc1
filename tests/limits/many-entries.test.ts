import { expect, it } from 'vitest';
import { inChild } from '../faults/support/helpers.js';
import { listAndDelete } from './many-entries.js';

// Time is left to `npm run scale`. Holding on to 100,000 of these keys would take over 10 MiB.
it('lists and deletes 100,000 objects with ten times the requests of 10,000, in the same heap', async () => {
  const run = (count) => inChild(listAndDelete, { count }, { nodeOptions: ['--expose-gc'] });
  const [few, many] = [await run(10_000), await run(100_000)];
  for (const step of ['list', 'delete']) {
    expect([few[step].entries, many[step].entries]).toEqual([10_000, 100_000]);
    expect(many[step].requests).toBeLessThanOrEqual(10 * few[step].requests);
    expect(many[step].requests).toBeLessThan(220);
    expect(many[step].heapMiB).toBeLessThan(few[step].heapMiB + 5);
  }
});
