export const SLAB_SIZE = 256 * 1024;

/**
 * Parts are made of slabs, which are used again. Left to the garbage collector, sent parts would pile up
 * far beyond the budget.
 */
const spare: Buffer[] = [];
let idleTimer: NodeJS.Timeout | undefined;

export function takeSlab(size: number): Buffer {
  return (size === SLAB_SIZE && spare.pop()) || Buffer.allocUnsafe(size);
}

export function recycle(slab: Buffer): void {
  if (slab.length !== SLAB_SIZE) return;
  spare.push(slab);
  idleTimer ??= setTimeout(() => spare.splice(0), 2000).unref();
  idleTimer.refresh();
}
