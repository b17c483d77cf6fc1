import { hasCode } from '@plugfs/fs-core/plugin';
import { unpack } from './failures.js';
import { shortener } from './operands.js';
import type { Session } from './session.js';

interface ReportOptions {
  clobber: boolean;
  dryRun?: boolean;
  verbose?: boolean;
}

const WOULD = { copied: 'would copy', moved: 'would move', skipped: 'would skip' };

/** Tells what `cp` or `mv` did with each source. */
export function reporter({ fs, out }: Session, done: 'copied' | 'moved', { clobber, dryRun, verbose }: ReportOptions) {
  const shorten = shortener(fs);

  function tell(action: keyof typeof WOULD, from: string, to: string): Promise<void> {
    const line = `${dryRun ? WOULD[action] : action} ${shorten(from)} -> ${shorten(to)}`;
    return out.result({ action, from, to, dryRun }, ...(dryRun || verbose ? [line] : []));
  }

  return {
    skipped: (from: string, to: string) => tell('skipped', from, to),

    /** Waits for `work`. With `-n`, a name that somebody took since we looked is no failure. */
    async outcome(from: string, to: string, work?: Promise<unknown>): Promise<void> {
      try {
        await work;
      } catch (error) {
        if (clobber || !unpack(error).every((failure) => hasCode(failure, 'EEXIST'))) throw error;
        return tell('skipped', from, to);
      }
      await tell(done, from, to);
    },
  };
}
