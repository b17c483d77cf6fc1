import type { Description } from '@plugfs/fs-core';
import { Checkup, type Outcome } from '../checkup.js';
import { inCommandTerms } from '../failures.js';
import { table } from '../format.js';
import type { Output } from '../output.js';
import type { Session } from '../session.js';

/** Why a check fails with this code, as a rule, and where to look. */
const ADVICE: Record<string, string> = {
  EACCES: 'Access was refused. Check the credentials, and what they may do under this URI.',
  ENOENT: 'The bucket or container may not exist. Check its spelling and the endpoint; plugfs does not create one.',
  ENOTDIR: 'A part of this path is a file. Try a directory.',
  ETIMEDOUT: 'The server stayed silent. Check the endpoint, and any proxy or firewall on the way.',
  EIO: 'The store could not be reached, or it failed. Check the endpoint, http or https, and any proxy on the way.',
  EINVAL: 'The store took the request for a bad one. Check the region, the endpoint and the encryption settings.',
  ENOTSUP: 'The store lacks something that this needs. See the page on its plugin.',
  ESTALE: 'The store lost or changed data that it had accepted. Check whether something else cleans up there.',
  ERR_CONFIG: 'Correct that setting. To try a value first, pass it with -D key=value.',
};

export default async function doctor(session: Session, uri: string): Promise<void> {
  const { fs, out, signal } = session;
  await printDescription(out, await fs.describe(uri, { signal }));
  await out.text('', 'Checks');
  const failed: string[] = [];
  for await (const outcome of new Checkup(session, fs.resolve(uri)).run()) {
    if (outcome.result === 'failed') failed.push(outcome.check);
    await printOutcome(out, outcome);
  }
  signal.throwIfAborted();
  if (failed.length > 0) throw new Error(`${fs.resolve(uri)} failed these checks: ${failed.join(', ')}`);
}

async function printDescription(out: Output, { uri, plugin, details, settings, traits }: Description): Promise<void> {
  const name = plugin ? [plugin.name, plugin.version].filter(Boolean).join(' ') : 'none; local disk is built in';
  const facts = [
    ['uri', uri],
    ['plugin', name],
    ...(plugin?.folder ? [['folder', plugin.folder]] : []),
    ...Object.entries(details),
  ];
  await out.result({ type: 'store', uri, plugin, details, traits }, 'Store', ...table(facts, '  '), '', 'Settings');
  // What somebody chose comes first: a fault is more likely there than among the defaults.
  const sorted = settings
    .map((setting) => ({ ...setting, origin: inCommandTerms(setting.origin) }))
    .sort((a, b) => Number(a.origin === 'default') - Number(b.origin === 'default'));
  const rows = table(
    sorted.map(({ key, value, origin }) => [key, value, `(${origin})`]),
    '  ',
  );
  for (const [index, setting] of sorted.entries()) await out.result({ type: 'setting', ...setting }, rows[index] ?? '');
}

function printOutcome(out: Output, outcome: Outcome): Promise<void> {
  const { check, result, error, detail } = outcome;
  const advice = error && ADVICE[error.code];
  const line = `  ${check.padEnd(8)} ${result === 'failed' ? 'FAILED ' : result.padEnd(7)}  ${error?.message ?? detail}`;
  return out.result({ type: 'check', ...outcome, advice }, line, ...(advice ? [' '.repeat(20) + advice] : []));
}
