const AT_ONCE = 16;

/** Runs `task` on several items at a time. After a failure it starts no more, and rejects once none is running. */
export async function concurrently<T>(items: readonly T[], task: (item: T) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  const failures: unknown[] = [];
  async function work(): Promise<void> {
    for (const item of queue) {
      if (failures.length > 0) return;
      await task(item).catch((error) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: Math.min(AT_ONCE, items.length) }, work));
  if (failures.length > 0) throw failures[0];
}
