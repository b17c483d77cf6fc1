import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PROTOCOLS } from './job.js';
import { DOCS } from './report/publish.js';
import { CONTENDERS, SCENARIO_IDS, SCENARIOS } from './scenarios.js';
import { SYNC_CONTENDERS, SYNC_IDS, SYNC_SCENARIOS } from './sync/scenarios.js';

const FULL_RUNS = 5;
const ALL = { ...SCENARIOS, ...SYNC_SCENARIOS };
const ALL_IDS = [...SCENARIO_IDS, ...SYNC_IDS];

export const USAGE = `npm run bench -- [scenario...] [flags]

  --only a,b       These contenders only.
  --protocol p     Only tls, or only plain.
  --runs n         Runs of each. Default: ${FULL_RUNS}.
  --scale x        Fewer or smaller files, such as 0.05.
  --set key=value  A plugfs key in place of its default. Can be repeated.
  --profile folder Writes a CPU profile of each run.
  --measure what   For the sync scenarios: only time, or only requests.
  --dry            Prints the figures and keeps nothing.
  --out folder     Keeps the figures there instead of in docs/, even those of a trial.
  --tune           Finds the peers' fastest settings for later runs, and measures nothing else.
  --report         Redraws the tables and the chart from the kept figures.

A run with under ${FULL_RUNS} runs, --scale, --set or --profile is a trial, and does not change docs/.
The name sync stands for all the scenarios that begin with it.

${ALL_IDS.map((id) => `  ${id.padEnd(17)} ${ALL[id].contenders.join(', ')}`).join('\n')}`;

export type Flags = ReturnType<typeof parseFlags>;

export function parseFlags(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      protocol: { type: 'string' },
      runs: { type: 'string', default: `${FULL_RUNS}` },
      scale: { type: 'string', default: '1' },
      set: { type: 'string', multiple: true, default: [] },
      profile: { type: 'string' },
      measure: { type: 'string' },
      dry: { type: 'boolean' },
      out: { type: 'string' },
      tune: { type: 'boolean' },
      report: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [runs, scale] = [Number(values.runs), Number(values.scale)];
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a whole number from 1, not ${values.runs}`);
  if (!(scale > 0 && scale <= 1)) throw new Error(`--scale takes a number above 0 and up to 1, not ${values.scale}`);

  const contenders = choose(
    'contender',
    values.only?.split(',') ?? [],
    Object.keys({ ...CONTENDERS, ...SYNC_CONTENDERS }),
  );
  const named = positionals.flatMap((name) => (name === 'sync' ? SYNC_IDS : name));
  const chosen: string[] = choose('scenario', named, ALL_IDS);
  const planOf = <Id extends string, C extends string>(ids: Id[], scenarios: Record<Id, { contenders: C[] }>) =>
    ids
      .map((id) => ({ id, contenders: scenarios[id].contenders.filter((contender) => contenders.includes(contender)) }))
      .filter((step) => chosen.includes(step.id) && step.contenders.length > 0);
  const [plan, syncPlan] = [planOf(SCENARIO_IDS, SCENARIOS), planOf(SYNC_IDS, SYNC_SCENARIOS)];
  const measure = values.measure && choose('measure', [values.measure], ['time', 'requests'])[0];
  if (plan.length + syncPlan.length === 0)
    throw new Error('none of these contenders takes part in these scenarios; see --help');

  const trial = runs < FULL_RUNS || scale !== 1 || values.set.length > 0 || values.profile !== undefined;
  const folder = resolve(values.out ?? DOCS);
  return {
    plan,
    syncPlan,
    measure,
    protocols: choose('protocol', values.protocol ? [values.protocol] : [], [...PROTOCOLS]),
    runs,
    scale,
    folder,
    keep: !values.dry && !(trial && folder === DOCS),
    config: Object.fromEntries(values.set.map(keyAndValue)),
    nodeFlags: values.profile ? ['--cpu-prof', `--cpu-prof-dir=${resolve(values.profile)}`] : [],
    mode: (['help', 'report', 'tune'] as const).find((mode) => values[mode]) ?? 'measure',
  };
}

/** All of them if none is named. */
function choose<T extends string>(kind: string, names: string[], known: T[]): T[] {
  const unknown = names.find((name) => !known.includes(name as T));
  if (unknown !== undefined) throw new Error(`there is no ${kind} "${unknown}"; choose from ${known.join(', ')}`);
  return known.filter((name) => names.length === 0 || names.includes(name));
}

function keyAndValue(pair: string): [string, string] {
  const at = pair.indexOf('=');
  if (at < 1) throw new Error('--set takes key=value');
  return [pair.slice(0, at), pair.slice(at + 1)];
}
