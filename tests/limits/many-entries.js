/**
 * Lists and deletes `count` entries, and reports what each took. It runs through `inChild`, so it imports by `load`.
 * The object store makes its keys up page by page, so that all the memory in use is plugfs's.
 */
export async function listAndDelete({ count, folder }, load) {
  const { createFileSystems } = await load('@plugfs/fs-core');
  const { memoryPlugin } = await load('@plugfs/fs-testkit');
  const { writeFileSync } = await load('node:fs');
  const nameOf = (index) => `part-${String(index).padStart(9, '0')}-${'x'.repeat(60)}`;
  const removed = new Uint8Array(count);
  let [requests, peakHeap, ticks] = [0, 0, 0];

  const wrap = (driver) => ({
    ...driver,
    async list(prefix, { token = '0', limit = 1000 }, call) {
      await driver.list(prefix, { recursive: true }, call);
      requests++;
      const objects = [];
      let index = prefix === 'dir/' ? Number(token) : count;
      for (; index < count && objects.length < Math.min(limit, 1000); index++) {
        if (!removed[index]) objects.push({ key: `dir/${nameOf(index)}`, size: 1, modified: new Date(), version: '1' });
      }
      return { objects, prefixes: [], next: index < count ? String(index) : undefined };
    },
    async delete(keys, call) {
      await driver.delete(keys, call);
      requests++;
      for (const key of keys) removed[Number(key.split('-')[1])] = 1;
      return [];
    },
  });
  const fs = await createFileSystems({ plugins: [memoryPlugin({ wrap })] });
  const dir = folder ?? 'mem://bucket/dir';
  if (folder) for (let index = 0; index < count; index++) writeFileSync(`${folder}/${nameOf(index)}`, '');

  /** With `--expose-gc` it collects all the time, which gives the live heap but spoils the timing. */
  async function measure(work) {
    [requests, peakHeap, ticks] = [0, 0, 0];
    const sampler = globalThis.gc && setInterval(sample, 1);
    const start = performance.now();
    const entries = await work();
    clearInterval(sampler);
    return { entries, requests, ms: Math.round(performance.now() - start), heapMiB: peakHeap / 2 ** 20 };
  }
  function sample() {
    if (ticks++ % 10 > 0) return;
    globalThis.gc();
    peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed);
  }
  const list = await measure(async () => {
    let seen = 0;
    for await (const _ of fs.list(dir, { recursive: true })) seen++;
    return seen;
  });
  const deletion = await measure(async () =>
    (await fs.delete(dir, { recursive: true })) && !(await fs.exists(dir)) ? count : 0,
  );
  return { list, delete: deletion };
}
