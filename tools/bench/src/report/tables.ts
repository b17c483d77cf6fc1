import { PROTOCOLS, type Protocol, type Sample, type Work } from '../job.js';
import { type Results, summaryOf } from '../results.js';
import {
  CONTENDERS,
  type Contender,
  type ContenderId,
  protocolsOf,
  SCENARIO_IDS,
  SCENARIOS,
  type Scenario,
  type ScenarioId,
  scaled,
} from '../scenarios.js';
import { median, summarise } from '../statistics.js';
import { describeTuning } from '../tuning.js';
import { PRICES, pricePerTiB } from './prices.js';
import { judge, type Verdict } from './targets.js';

const METRICS = [
  ['seconds', 'time', 2],
  ['cpuSeconds', 'CPU', 2],
  ['peakMiB', 'memory', 0],
] as const;

const PROTOCOL_NAMES: Record<Protocol, string> = { tls: 'TLS', plain: 'plain' };
const PRICED: Work[] = ['read', 'download', 'write'];

export function targetTable(results: Results, isShown = (_id: ScenarioId) => true): string {
  const verdicts = PROTOCOLS.map((protocol) => judge(results, protocol).filter(({ scenario }) => isShown(scenario)));
  const rows = (verdicts[0] ?? []).map(({ scenario, measure, bound, limit }, row) => {
    const cells = PROTOCOLS.map((protocol, column) => {
      const { value = Number.NaN, met } = verdicts[column]?.[row] ?? {};
      if (!protocolsOf(SCENARIOS[scenario]).includes(protocol)) return '';
      return Number.isNaN(value) ? 'not measured' : figure(value, limit) + (met ? '' : ', **missed**');
    });
    return [SCENARIOS[scenario].title, measure, `${bound} ${limit}`, ...cells];
  });
  return table(['Work', 'Measure', 'Target', 'Over TLS', 'Plain'], rows);
}

export function verdictTable(verdicts: [work: string, Verdict][]): string {
  const rows = verdicts.map(([work, { measure, bound, limit, value, met }]) => [
    work,
    measure,
    `${bound} ${limit}`,
    ...(Number.isNaN(value) ? ['', 'not measured'] : [figure(value, limit), met ? 'met' : '**missed**']),
  ]);
  return table(['Work', 'Measure', 'Target', 'plugfs', 'Result'], rows);
}

/** Time, CPU and memory: the median, then the lowest and highest run. */
export function spreads(samples: readonly Sample[]): string[] {
  return METRICS.map(([metric, , digits]) => {
    const { median, min, max } = summarise(samples.map((sample) => sample[metric]));
    return samples.length > 0 ? `${median.toFixed(digits)} (${min.toFixed(digits)}–${max.toFixed(digits)})` : '';
  });
}

export function measurementTable(results: Results): string {
  const rows = everyRun().flatMap(({ id, protocol, title }) =>
    measured(results, id, protocol).map((contender, index) => {
      const { tuning, samples = [] } = results.measurements[`${id}/${contender}/${protocol}`] ?? {};
      const label = CONTENDERS[contender].label + (tuning ? ` (${describeTuning(tuning)})` : '');
      const bill = billOf(scaled(SCENARIOS[id], results.scale), samples);
      return [index === 0 ? title : '', label, ...spreads(samples), ...bill];
    }),
  );
  return table(['Work', 'Contender', 'Time, s', 'CPU, s', 'Peak memory, MiB', 'Requests', '$ for 1 TiB'], rows);
}

function billOf({ work, size }: Scenario, samples: Sample[]): [requests: string, price: string] {
  const typical = (count: 'requests' | 'dearRequests') => median(samples.flatMap((sample) => sample[count] ?? []));
  const price = PRICED.includes(work) ? pricePerTiB(typical('requests'), typical('dearRequests'), size) : Number.NaN;
  const shown = (value: number, digits: number) => (Number.isNaN(value) ? '' : value.toFixed(digits));
  return [shown(typical('requests'), 0), shown(price, 3)];
}

function everyRun(): { id: ScenarioId; protocol: Protocol; title: string }[] {
  return SCENARIO_IDS.flatMap((id) => {
    const protocols = protocolsOf(SCENARIOS[id]);
    const suffix = (protocol: Protocol) => (protocols.length > 1 ? `, ${PROTOCOL_NAMES[protocol]}` : '');
    return protocols.map((protocol) => ({ id, protocol, title: SCENARIOS[id].title + suffix(protocol) }));
  });
}

/** Everything between the markers of the page. */
export function report(results: Results, chartFile: string): string {
  const dates = new Set(Object.values(results.measurements).map(({ date }) => date));
  return [
    `Measured on ${[...dates].sort().join(' and ')}, on ${results.machine}. Peers: ${results.peers}.`,
    ...(results.scale === 1 ? [] : [`**A trial at ${results.scale} times the stated sizes.**`]),
    `![Median time of each contender, with its fastest and slowest run](${chartFile})`,
    '### Targets',
    targetTable(results),
    '### Where a peer wins',
    'Each figure is the best peer’s median as a share of plugfs’s. An empty cell means that no peer does better.',
    winnerTable(results),
    '### Measurements',
    'The median, then the lowest and highest run. After a tuned contender: its requests at once and their size.',
    `The last column is what the requests would cost for 1 TiB of the same work on S3 Standard in us-east-1, at the list prices of ${PRICES.date}: $${PRICES.dear} for a million PUT, POST or LIST, and $${PRICES.cheap.toFixed(2)} for a million GET or HEAD. Storage and traffic are not in it.`,
    measurementTable(results),
  ].join('\n\n');
}

export function measured(results: Results, id: ScenarioId, protocol: Protocol): ContenderId[] {
  return SCENARIOS[id].contenders.filter((contender) => results.measurements[`${id}/${contender}/${protocol}`]);
}

function winnerTable(results: Results): string {
  function winner(id: ScenarioId, protocol: Protocol, metric: keyof Sample): string {
    const medianOf = (contender: ContenderId) =>
      summaryOf(results, `${id}/${contender}/${protocol}`, metric)?.median ?? Number.NaN;
    const ours = medianOf(SCENARIOS[id].contenders[0] as ContenderId);
    const isPeer = ({ isFloor, label }: Contender) => !isFloor && !label.startsWith('plugfs');
    const [best] = measured(results, id, protocol)
      .filter((contender) => isPeer(CONTENDERS[contender]) && medianOf(contender) < ours)
      .sort((a, b) => medianOf(a) - medianOf(b));
    return best ? `${CONTENDERS[best].label}: ${figure(medianOf(best) / ours, 1)}` : '';
  }
  const rows = everyRun().map(({ id, protocol, title }) => [
    title,
    ...METRICS.map(([metric]) => winner(id, protocol, metric)),
  ]);
  return table(
    ['Work', ...METRICS.map(([, name]) => `Less ${name}`)],
    rows.filter((row) => row.slice(1).some(Boolean)),
  );
}

/** With as many digits as it takes to tell the value from the limit. */
function figure(value: number, limit: number): string {
  let digits = value < 100 ? 2 : 0;
  while (value !== limit && Number(value.toFixed(digits)) === limit && digits < 6) digits++;
  return value.toFixed(digits);
}

export function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
