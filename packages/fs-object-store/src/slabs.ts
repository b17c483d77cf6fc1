export const SLAB_SIZE = 256 * 1024;

/**
 * Parts and downloads are made of slabs, which are used again. Left to the garbage collector, they would pile up far
 * beyond the budget, and each would be fresh memory that the kernel has to clear.
 */
const spare: Buffer[] = [];
const slabs = new WeakMap<ArrayBufferLike, Buffer>();
let idleTimer: NodeJS.Timeout | undefined;

export function takeSlab(size: number): Buffer {
  if (size !== SLAB_SIZE) return Buffer.allocUnsafe(size);
  const slab = spare.pop() ?? Buffer.allocUnsafe(size);
  slabs.set(slab.buffer, slab);
  return slab;
}

/** If `bytes` are the end of a slab, takes back all of it. Whatever came before them must be out of use too. */
export function recycle(bytes: Buffer): void {
  const slab = bytes.byteOffset + bytes.length === SLAB_SIZE && slabs.get(bytes.buffer);
  if (!slab) return;
  slabs.delete(slab.buffer);
  spare.push(slab);
  idleTimer ??= setTimeout(() => spare.splice(0), 2000).unref();
  idleTimer.refresh();
}
