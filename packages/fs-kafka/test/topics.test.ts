import { setTimeout as sleep } from 'node:timers/promises';
import { hasKafka, startKafka } from '@plugfs/test-servers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { eventually, newJob, newTopic, numbered } from './support.js';

describe.each((await hasKafka()) ? ['Kafka'] : [])('%s', () => {
  let broker;
  beforeAll(async () => {
    broker = await startKafka({ 'log.cleaner.backoff.ms': '200' });
  });
  afterAll(() => broker?.stop());

  async function scene(options?) {
    const topic = await newTopic(broker, options);
    return { topic, job: newJob(broker, topic) };
  }

  it.for([
    ['cooperative', { 'heartbeat.interval.ms': 200 }],
    ['eager', { 'heartbeat.interval.ms': 200, 'partition.assignment.strategy': 'range' }],
    ['consumer', { 'group.protocol': 'consumer' }],
  ])('ships each record once while workers come and go, and tells lag monitors: %s protocol', async ([, config]) => {
    const { topic, job } = await scene({ partitions: 4 });
    const spread = (values) => topic.send(values.map((value, index) => ({ value, partition: index % 4 })));
    await spread(numbered(0, 1000));
    const first = job.start({ kafka: { config } });
    await eventually(job.lines).toEqual(numbered(0, 1000));
    const second = job.start({ kafka: { config } });
    await spread(numbered(1000, 2000));
    await eventually(() => [first, second].map(({ partitions }) => partitions.length)).toEqual([2, 2]);
    await spread(numbered(2000, 3000));
    await first.stop();
    await spread(numbered(3000, 4000));
    await eventually(job.lines).toEqual(numbered(0, 4000));
    await second.stop();
    const [{ partitions }] = await topic.admin.fetchOffsets({ groupId: job.name, topics: [topic.name] });
    expect(partitions.map(({ offset }) => offset)).toEqual(['1000', '1000', '1000', '1000']);
  });

  it('gives process the whole record, with every digit', async () => {
    const { topic, job } = await scene();
    const headers = { trace: ['a', 'b'], raw: Buffer.of(0xff) };
    await topic.send([{ key: 'k', value: '{"id":1772359200123456789}', headers, timestamp: '1700000000000' }, null]);
    const seen = [];
    job.start({ format: 'json', process: (records) => (seen.push(...records) ? [] : []) });
    await eventually(() => seen.length).toBe(2);
    expect(seen).toEqual([
      {
        key: 'k',
        value: { id: 1772359200123456789n },
        headers,
        timestamp: 1.7e12,
        topic: topic.name,
        partition: 0,
        offset: 0,
      },
      expect.objectContaining({ key: null, value: null, offset: 1 }),
    ]);
  });

  it('stops at a value that it cannot take, or sets it aside', async () => {
    const { topic, job } = await scene();
    await topic.send(['1', '{', null, Buffer.of(0xff), '2']);
    const options = { format: 'json', encoder: 'json-lines' };
    await expect(job.start(options).ended).rejects.toThrow(/partition 0 offset 1 was refused: it is not JSON/);
    job.start({ ...options, deadLetters: `${job.dir}/rejected` });
    await eventually(job.lines).toEqual(['1', '2']);
    await eventually(() => job.lines('rejected').map((line) => JSON.parse(line))).toMatchObject([
      { origin: { topic: topic.name, partition: 0, offset: 1 }, raw: '{' },
      { origin: { offset: 2 }, error: expect.stringContaining('tombstone') },
      { origin: { offset: 3 }, rawBase64: '/w==' },
    ]);
  });

  it('reads only what was committed, and takes no marker for a lost record', async () => {
    const { topic, job } = await scene();
    const producer = await topic.producer({ 'transactional.id': topic.name });
    for (const [value, outcome] of Object.entries({ kept: 'commit', dropped: 'abort' })) {
      const transaction = await producer.transaction();
      await transaction.send({ topic: topic.name, messages: [{ value }] });
      await transaction[outcome]();
    }
    let reached;
    const worker = job.start({ onCheckpoint: ({ offset }) => (reached = offset) });
    await eventually(() => reached).toBe(4);
    await worker.stop();
    await topic.admin.deleteTopicRecords({ topic: topic.name, partitions: [{ partition: 0, offset: '4' }] });
    await topic.send(['later']);
    job.start();
    await eventually(job.lines).toEqual(['kept', 'later']);
  });

  it('takes up a partition that is added', async () => {
    const { topic, job } = await scene();
    await topic.send(['old']);
    job.start({ kafka: { config: { 'topic.metadata.refresh.interval.ms': 500, 'auto.offset.reset': 'earliest' } } });
    await eventually(job.lines).toEqual(['old']);
    await topic.addPartitions(2);
    await (await topic.producer()).send({ topic: topic.name, messages: [{ value: 'new', partition: 1 }] });
    await eventually(job.lines).toEqual(['new', 'old']);
  });

  it('begins at the end only in the partitions that it first saw', async () => {
    const { topic, job } = await scene();
    const kafka = { config: { 'auto.offset.reset': 'latest' } };
    await topic.send(['old']);
    let reached;
    const worker = job.start({ kafka, onCheckpoint: ({ offset }) => (reached = offset) });
    await eventually(() => reached).toBe(1);
    await worker.stop();
    await topic.addPartitions(2);
    const messages = [0, 1].map((partition) => ({ value: `new ${partition}`, partition }));
    await (await topic.producer()).send({ topic: topic.name, messages });
    job.start({ kafka });
    await eventually(job.lines).toEqual(['new 0', 'new 1']);
  });

  it('reads across the gaps that compaction leaves, and skips tombstones when told', async () => {
    const settings = { 'cleanup.policy': 'compact', 'segment.ms': '100', 'min.cleanable.dirty.ratio': '0' };
    const { topic, job } = await scene({
      configEntries: Object.entries(settings).map(([name, value]) => ({ name, value })),
    });
    const pairs = [
      ['a', 'kept'],
      ['b', 'replaced'],
      ['c', 'deleted'],
      ['b', 'latest'],
      ['c', null],
      // The client would send a plain empty string as a tombstone.
      ['d', Buffer.from('x').subarray(0, 0)],
    ];
    await topic.send(pairs.map(([key, value]) => ({ key, value, timestamp: `${Date.now() - 1000}` })));
    await topic.send([{ key: 'e', value: 'rolls the segment' }]);
    await eventually(() => broker.log()).toMatch(new RegExp(`cleaned log .*${topic.name}`));
    job.start({ tombstones: 'skip' });
    await eventually(job.lines).toEqual(['', 'kept', 'latest', 'rolls the segment']);
  });

  it.for([false, true])(
    'pauses a partition that is held up, and notices retention passing it; accepted: %s',
    async (acceptDataLoss) => {
      const { topic, job } = await scene({ partitions: 2 });
      const padded = numbered(0, 800).map((id) => ({ value: id.padEnd(100_000), partition: 0 }));
      let [release, held] = [() => {}, false];
      const gate = new Promise((resolve) => (release = resolve));
      async function process(records) {
        held ||= records[0]?.partition === 0;
        if (records[0]?.partition === 0) await gate;
        return records.map(({ value }) => value.trim());
      }
      await topic.send(padded.slice(0, 1));
      const worker = job.start({ process, kafka: { acceptDataLoss } });
      try {
        await eventually(() => held).toBe(true);
        await topic.send(padded.slice(1));
        await sleep(2000);
        await topic.send([{ value: 'other', partition: 1 }]);
        await eventually(job.lines).toEqual(['other']);
        await topic.admin.deleteTopicRecords({ topic: topic.name, partitions: [{ partition: 0, offset: '700' }] });
      } finally {
        release();
      }
      if (acceptDataLoss) return eventually(() => job.lines().slice(-101)).toEqual([...numbered(700, 800), 'other']);
      // Only a worker that has stopped fetching can lose these.
      const { message } = await worker.ended.catch((error) => error);
      const firstLost = Number(/removed offsets (\d+) to 699/.exec(message)?.[1]);
      expect(job.lines(), message).toEqual([...numbered(0, firstLost), 'other']);
    },
  );

  it('names what retention has taken, and goes on only when told', async () => {
    const { topic, job } = await scene();
    await topic.send(numbered(0, 5));
    const worker = job.start();
    await eventually(job.lines).toHaveLength(5);
    await worker.stop();
    await topic.send(numbered(5, 10));
    await topic.admin.deleteTopicRecords({ topic: topic.name, partitions: [{ partition: 0, offset: '8' }] });
    await expect(job.start().ended).rejects.toThrow(/offsets 5 to 7.*3 records are lost.*acceptDataLoss/);
    job.start({ kafka: { acceptDataLoss: true } });
    await eventually(job.lines).toEqual([...numbered(0, 5), ...numbered(8, 10)]);
  });

  it('takes records that are compressed, or larger than a fetch', async () => {
    const { topic, job } = await scene({ configEntries: [{ name: 'max.message.bytes', value: '8000000' }] });
    const codecs = ['gzip', 'lz4', 'none', 'snappy', 'zstd'];
    for (const codec of codecs) {
      const producer = await topic.producer({ 'compression.codec': codec, 'message.max.bytes': 8_000_000 });
      await producer.send({ topic: topic.name, messages: [{ value: codec.padEnd(5_000_000) }] });
    }
    const process = (records) => records.map(({ value }) => `${value.trim()} ${value.length}`);
    const expected = codecs.map((codec) => `${codec} 5000000`);
    const worker = job.start({ process });
    await eventually(job.lines).toEqual(expected);
    await worker.stop();
    await topic.send(['zz']);
    job.start({ process, kafka: { config: { 'message.max.bytes': 8_000_000 } } });
    await eventually(job.lines).toEqual([...expected, 'zz 2']);
  });

  it.for([false, true])('never carries on in a topic that is made again under it; accepted: %s', async (accepted) => {
    const { topic, job } = await scene();
    await topic.send(['old']);
    const config = { 'topic.metadata.refresh.interval.ms': 500 };
    const worker = job.start({ kafka: { acceptDataLoss: accepted, config } });
    await eventually(job.lines).toEqual(['old']);
    const producer = await topic.producer({ 'enable.idempotence': false });
    await topic.admin.deleteTopics({ topics: [topic.name] });
    await topic.create();
    const values = ['new 1', 'new 2', 'new 3'];
    await producer.send({ topic: topic.name, messages: values.map((value) => ({ value })) });
    if (accepted) return eventually(job.lines).toEqual([...values, 'old']);
    await expect(worker.ended).rejects.toThrow(/deleted and made again.*acceptDataLoss/);
    expect(job.lines()).toEqual(['old']);
  });

  it('stops when its topic is deleted, and knows one that was made again', async () => {
    const { topic, job } = await scene();
    await topic.send(['old']);
    const worker = job.start();
    await eventually(job.lines).toEqual(['old']);
    await topic.admin.deleteTopics({ topics: [topic.name] });
    await expect(worker.ended).rejects.toThrow(/has been deleted/);
    await expect(job.start().ended).rejects.toThrow(`Kafka has no topic ${topic.name}`);
    await topic.create();
    await (await topic.producer()).send({ topic: topic.name, messages: [{ value: 'new 1' }, { value: 'new 2' }] });
    await expect(job.start().ended).rejects.toThrow(/deleted and made again.*acceptDataLoss/);
    job.start({ kafka: { acceptDataLoss: true } });
    await eventually(job.lines).toEqual(['new 1', 'new 2', 'old']);
  });
});
