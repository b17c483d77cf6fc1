import { readFileSync } from 'node:fs';

/** From /proc, because the peak that `getrusage` reports starts at that of the parent. 0 once the process is gone. */
export function peakMiB(pid: number | undefined): number {
  try {
    return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

/** User and system time of all threads. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The same for the children that have ended. */
export function childrenCpuSeconds(): number {
  const afterName = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1) ?? '';
  const [user, system] = afterName.split(' ').slice(13, 15);
  return (Number(user) + Number(system)) / 100;
}
