import type { Protocol, Tuning } from './job.js';
import type { Runner } from './runner.js';
import type { Contender, Scenario } from './scenarios.js';
import { median } from './statistics.js';

const CONCURRENCIES = [8, 16, 32, 52];
/** S3 takes no part under 5 MiB. */
const PART_SIZES = { read: [2, 4, 8, 16], download: [2, 4, 8, 16], write: [5, 8, 16] };
const FINALISTS = 3;

export function isTunable({ work }: Scenario, { tunable }: Contender): boolean {
  return Boolean(tunable) && work in PART_SIZES;
}

/** Tries every setting once and the best few twice more, and returns the fastest. Memory is no object. */
export async function tune(
  runner: Runner,
  scenario: Scenario,
  contender: Contender,
  protocol: Protocol,
): Promise<Tuning> {
  let field = PART_SIZES[scenario.work as keyof typeof PART_SIZES]
    .flatMap((partMiB) => CONCURRENCIES.map((concurrency) => ({ partMiB, concurrency })))
    // More requests at once than the file has parts would repeat a setting.
    .filter(({ partMiB, concurrency }) => partMiB * concurrency <= 260)
    .map((tuning) => ({ tuning, times: [] as number[] }));
  for (let round = 0; round < 3; round++) {
    for (const { tuning, times } of field) {
      const { seconds } = await runner.sample(scenario, contender, protocol, tuning);
      console.error(`  ${contender.label}, ${describeTuning(tuning)}: ${seconds.toFixed(2)} s`);
      times.push(seconds);
    }
    field = field.sort((a, b) => median(a.times) - median(b.times)).slice(0, FINALISTS);
  }
  return field[0]?.tuning as Tuning;
}

export function describeTuning({ partMiB, concurrency }: Tuning): string {
  return `${concurrency} × ${partMiB} MiB`;
}
