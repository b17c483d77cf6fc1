import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isolateFromClouds } from '@plugfs/test-servers';
import { type Flags, parseFlags, USAGE } from './flags.js';
import { CACHE } from './install.js';
import type { Protocol, Sample } from './job.js';
import { DOCS, publish, RESULTS } from './report/publish.js';
import { measurementTable, targetTable } from './report/tables.js';
import { carryOver, emptyResults, type Results, readResults } from './results.js';
import { Runner, UNTUNED } from './runner.js';
import { CONTENDERS, type ContenderId, protocolsOf, SCENARIOS, scaled, speaks } from './scenarios.js';
import { publishSync } from './sync/report.js';
import { keptResults, SYNC_RESULTS } from './sync/results.js';
import { measureSync } from './sync/run.js';
import { isTunable, tune } from './tuning.js';

type Step = Flags['plan'][number] & { protocol: Protocol };

async function main(flags: Flags): Promise<void> {
  if (flags.mode === 'help') return console.log(USAGE);
  if (flags.mode === 'report') return redraw(flags.folder);
  isolateFromClouds();
  const scratch = createScratch();
  if (flags.plan.length > 0) await measureTransfers(flags, scratch);
  if (flags.syncPlan.length > 0 && flags.mode === 'measure') await measureSync(flags, scratch);
  const fate = flags.keep ? `Kept in ${flags.folder}` : 'Nothing was kept';
  console.error(`${fate}. That took ${Math.round(process.uptime())} s.`);
}

function redraw(folder: string): void {
  const [transfers, syncs] = [readResults(join(folder, RESULTS)), keptResults(join(folder, SYNC_RESULTS))];
  if (!transfers && !syncs) throw new Error(`there is no ${RESULTS} in ${folder}; run the benchmark first`);
  if (transfers) publish(transfers, folder);
  if (syncs) publishSync(syncs, folder);
}

async function measureTransfers(flags: Flags, scratch: string): Promise<void> {
  const earlier = readResults(join(flags.folder, RESULTS));
  const fresh = { ...emptyResults(flags.scale), tunings: readResults(join(DOCS, RESULTS))?.tunings ?? {} };
  const results = carryOver(earlier, fresh);
  if (earlier && results !== earlier) console.error('The kept figures are from another set-up, and are not used.');
  const runner = new Runner({ ...flags, scratch });
  try {
    const steps = flags.plan.flatMap(({ id, contenders }) =>
      protocolsOf(SCENARIOS[id]).map((protocol) => ({
        id,
        protocol,
        contenders: contenders.filter((it) => speaks(it, protocol)),
      })),
    );
    for (const step of steps.filter(({ protocol }) => flags.protocols.includes(protocol))) {
      await (flags.mode === 'tune' ? tuneStep : measureStep)(runner, step, flags, results);
      if (flags.keep) publish(results, flags.folder);
    }
  } finally {
    await runner.stop();
  }
  if (flags.mode === 'measure') print(results, flags);
}

/** The contenders take turns, and another goes first in each round. One that fails loses its figures. */
async function measureStep(runner: Runner, step: Step, flags: Flags, results: Results): Promise<void> {
  const { id, contenders, protocol } = step;
  const scenario = scaled(SCENARIOS[id], flags.scale);
  const tuningOf = (contender: ContenderId) =>
    isTunable(scenario, CONTENDERS[contender])
      ? (results.tunings[`${id}/${contender}/${protocol}`] ?? UNTUNED)
      : undefined;
  const running = new Map(contenders.map((contender) => [contender, [] as Sample[]]));
  console.error(`${id}, ${protocol}: ${scenario.title}`);
  for (let round = 0; round < flags.runs; round++) {
    const first = round % running.size;
    const turns = [...running];
    for (const [contender, samples] of [...turns.slice(first), ...turns.slice(0, first)]) {
      try {
        const sample = await runner.sample(scenario, CONTENDERS[contender], protocol, tuningOf(contender));
        samples.push(sample);
        console.error(`  ${contender.padEnd(18)}${progress(sample)}`);
      } catch (error) {
        console.error(`  ${contender} FAILED: ${(error as Error).message}`);
        running.delete(contender);
        delete results.measurements[`${id}/${contender}/${protocol}`];
        process.exitCode = 1;
      }
    }
  }
  const date = new Date().toISOString().slice(0, 10);
  for (const [contender, samples] of running) {
    results.measurements[`${id}/${contender}/${protocol}`] = { date, tuning: tuningOf(contender), samples };
  }
}

async function tuneStep(runner: Runner, step: Step, flags: Flags, results: Results): Promise<void> {
  const { id, contenders, protocol } = step;
  const scenario = scaled(SCENARIOS[id], flags.scale);
  for (const contender of contenders.filter((contender) => isTunable(scenario, CONTENDERS[contender]))) {
    console.error(`${id}, ${protocol}: tuning ${contender}`);
    results.tunings[`${id}/${contender}/${protocol}`] = await tune(runner, scenario, CONTENDERS[contender], protocol);
  }
}

function progress({ seconds, cpuSeconds, peakMiB, requests }: Sample): string {
  const usage = `${seconds.toFixed(2)} s, ${cpuSeconds.toFixed(2)} s of CPU, ${peakMiB.toFixed(0)} MiB`;
  return requests === undefined ? usage : `${usage}, requests: ${requests}`;
}

/** The chosen scenarios, with the kept figures of contenders that sat this run out. */
function print(results: Results, { plan }: Flags): void {
  const chosen = (entry: string) => plan.some(({ id }) => id === entry.split('/')[0]);
  const measurements = Object.fromEntries(Object.entries(results.measurements).filter(([entry]) => chosen(entry)));
  console.log(`\n${measurementTable({ ...results, measurements })}\n`);
  console.log(`${targetTable(results, chosen)}\n`);
}

/** In the repository, because the system's temporary folder may be memory and not a disk. */
function createScratch(): string {
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, 'scratch-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  return scratch;
}

try {
  await main(parseFlags(process.argv.slice(2)));
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
