import { CLOUD } from '../link.js';
import { type Results, summaryOf } from '../results.js';
import { CONTENDERS, type ContenderId, SCENARIOS, type ScenarioId } from '../scenarios.js';
import { measured } from './tables.js';

const CHARTED: ScenarioId[] = ['read', 'download', 'write'];
const WIDTH = 760;
const MARGIN = 20;
const BARS = { left: 160, width: 520 };
const ROW = 22;
const COLOURS: Partial<Record<ContenderId, string>> = { plugfs: '#0b62d6', recoverable: '#6ba3ec', floor: '#dde1e6' };

/** Bars on one scale, each with a line from its fastest run to its slowest. */
export function chart(results: Results): string {
  const groups = CHARTED.map((id) => ({
    title: SCENARIOS[id].title,
    bars: measured(results, id, 'tls')
      .map((contender) => ({
        contender,
        median: 0,
        min: 0,
        max: 0,
        ...summaryOf(results, `${id}/${contender}/tls`, 'seconds'),
      }))
      .sort((a, b) => a.median - b.median),
  })).filter(({ bars }) => bars.length > 0);
  const longest = Math.max(...groups.flatMap(({ bars }) => bars.map(({ max }) => max)));
  const x = (seconds: number) => BARS.left + Math.round((seconds / longest) * BARS.width);

  const link = `${CLOUD.roundTripMs} ms round trip, ${CLOUD.mibPerSecond} MiB/s a connection`;
  const caption = `Median seconds, shorter is better. Ceph over TLS, behind a simulated link: ${link}.`;
  let y = MARGIN + 8;
  const shapes = [text(MARGIN, y, caption, 'fill="#57606a"')];
  for (const { title, bars } of groups) {
    y += ROW + 12;
    shapes.push(text(MARGIN, y, title, 'font-weight="bold" font-size="14"'));
    for (const { contender, median, min, max } of bars) {
      y += ROW;
      const weight = `font-weight="${contender === 'plugfs' ? 'bold' : 'normal'}"`;
      shapes.push(
        text(BARS.left - 8, y, CONTENDERS[contender].label, `text-anchor="end" ${weight}`),
        `<path d="M${BARS.left} ${y - 4}H${x(median)}" stroke="${COLOURS[contender] ?? '#a4adb8'}" stroke-width="16"/>`,
        `<path d="M${x(min)} ${y - 4}H${x(max)}" stroke="#1f2328"/>`,
        text(x(max) + 6, y, `${median.toFixed(2)} s`, weight),
      );
    }
  }
  const size = `width="${WIDTH}" height="${y + MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${caption}</title>`,
    `<rect ${size} fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}

function text(x: number, y: number, content: string, attributes: string): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}
