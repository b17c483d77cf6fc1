import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, hasKafka, startKafka } from '@plugfs/test-servers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually, newJob, newTopic, numbered } from './support.js';

const PARTITIONS = 16;

/** A broker that clients reach only through a relay, which holds back its answers for `lag.time`. */
async function farBroker() {
  const lag = { time: 0 };
  const [port, sockets] = [await freePort(), new Set()];
  const relay = createServer((client) => {
    const server = connect(port, '127.0.0.1');
    let delivered = Promise.resolve();
    client.pipe(server).on('data', (bytes) => {
      delivered = Promise.all([delivered, sleep(lag.time)]).then(() => void client.write(bytes));
    });
    for (const socket of [client, server]) {
      sockets.add(socket.on('error', () => {}).on('close', () => client.destroy() && server.destroy()));
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const address = `127.0.0.1:${relay.address().port}`;
  const broker = await startKafka({
    listeners: `PLAINTEXT://127.0.0.1:${port},CONTROLLER://127.0.0.1:{controller}`,
    'advertised.listeners': `PLAINTEXT://${address}`,
  });
  onTestFinished(async () => {
    await broker.stop();
    for (const socket of sockets) socket.destroy();
    relay.close();
  });
  return { address, lag };
}

/** Slows each partition's claim by another amount, so that the partitions start at every moment of a second or two. */
function startInTurn(fs) {
  const writeFile = fs.writeFile.bind(fs);
  const claimed = new Set();
  fs.writeFile = async (uri, ...rest) => {
    const partition = /\/topic-.*-(\d+)\//.exec(uri)?.[1];
    if (partition && !claimed.has(partition)) {
      claimed.add(partition);
      await sleep(100 * Number(partition));
    }
    return writeFile(uri, ...rest);
  };
  return fs;
}

describe.each((await hasKafka()) ? ['a broker that answers late'] : [])('%s', () => {
  it('costs no record of partitions that start while records flow', async () => {
    const broker = await farBroker();
    const topic = await newTopic(broker, { partitions: PARTITIONS });
    const job = newJob(broker, topic);
    const reached = new Set();
    let sent = 0;
    function sendToAll() {
      sent += PARTITIONS;
      return topic.send(numbered(sent - PARTITIONS, sent).map((value, partition) => ({ value, partition })));
    }
    await sendToAll();

    broker.lag.time = 250;
    const onCheckpoint = ({ partition, offset }) => offset > 0 && reached.add(partition);
    const worker = job.start({ wrap: startInTurn, onCheckpoint });
    const sending = [];
    const producing = setInterval(() => sending.push(sendToAll()), 50);
    try {
      await eventually(() => reached.size).toBe(PARTITIONS);
      await sleep(2000);
    } finally {
      clearInterval(producing);
    }
    broker.lag.time = 0;
    await Promise.all(sending);
    await sendToAll();
    await eventually(job.lines).toEqual(expect.arrayContaining(numbered(sent - PARTITIONS, sent)));
    await worker.stop();
    expect(job.lines()).toEqual(numbered(0, sent));
  }, 120_000);
});
