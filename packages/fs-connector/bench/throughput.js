// Copies 300 MB of lines on local disk through a job, and through node:readline. Fails if the job takes over 1.5 times as long.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { finished } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';

const BYTES = 300e6;
const ROUNDS = 5;
const TARGET = 1.5;

const contenders = {
  // The 'line' event is the fastest way to use readline.
  async readline(input, dir) {
    const output = createWriteStream(join(dir, 'lines'));
    const lines = createInterface({ input: createReadStream(input), crlfDelay: Infinity });
    lines.on('line', (line) => output.write(`${line}\n`) || lines.pause());
    output.on('drain', () => lines.resume());
    await once(lines, 'close');
    await finished(output.end());
  },
  async plugfs(input, dir) {
    const { createFileSystems } = await import('@plugfs/fs-core');
    const { FileSink, FileSource, runJob } = await import('@plugfs/fs-connector');
    const fs = await createFileSystems();
    await runJob(fs, {
      name: 'copy',
      source: new FileSource(input),
      sink: new FileSink(dir, { bucket: '' }),
      checkpoints: { dir: join(dir, 'checkpoints'), interval: '1s' },
    });
    await fs.close();
  },
};

/** Log lines of 60 to 140 bytes. */
function* sampleText() {
  const line = (_, n) => `2026-01-01T00:00:00.${n} INFO request ${n * 7919} served ${'/path'.repeat(3 + (n % 17))}\n`;
  const block = Array.from({ length: 10_000 }, line).join('');
  for (let written = 0; written < BYTES; written += block.length) yield block;
}

async function measure(name, input, dir) {
  const output = await mkdtemp(join(dir, name));
  const started = performance.now();
  const cpu = Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, input, output]));
  const wall = (performance.now() - started) / 1000;
  const files = (await readdir(output)).filter((file) => file !== 'checkpoints');
  const sizes = await Promise.all(files.map(async (file) => (await stat(join(output, file))).size));
  if (sizes.reduce((a, b) => a + b) !== (await stat(input)).size) throw new Error(`${name} lost or doubled lines`);
  await rm(output, { recursive: true });
  return { wall, cpu };
}

async function compare(dir) {
  const input = join(dir, 'input');
  await writeFile(input, sampleText());
  const runs = { readline: [], plugfs: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of Object.keys(runs)) runs[name].push(await measure(name, input, dir));
  }
  const median = (name, kind) => runs[name].map((run) => run[kind]).sort((a, b) => a - b)[ROUNDS >> 1];
  const ratio = (kind) => median('plugfs', kind) / median('readline', kind);
  for (const kind of ['wall', 'cpu']) {
    const times = Object.keys(runs).map((name) => `${name} ${median(name, kind).toFixed(2)} s`);
    console.log(
      `${BYTES / 1e6} MB, ${kind} time, median of ${ROUNDS}: ${times.join(', ')}, ratio ${ratio(kind).toFixed(2)}`,
    );
  }
  if (ratio('wall') > TARGET) throw new Error(`The job took more than ${TARGET} times as long`);
}

const [contender, ...places] = process.argv.slice(2);
if (contender) {
  await contenders[contender](...places);
  const { user, system } = process.cpuUsage();
  console.log((user + system) / 1e6);
} else {
  const dir = await mkdtemp(join(tmpdir(), 'plugfs-bench-'));
  await compare(dir).finally(() => rm(dir, { recursive: true }));
}
