import { size, text } from '@plugfs/fs-core/plugin';
import { describe, expect, it } from 'vitest';
import { captureWarnings, failure, open, scratch, testPlugin } from './support.js';

const load = async (name, content, config = {}) =>
  (await open({ configFile: `${await scratch({ [name]: content })}/${name}`, config })).config;
const key = (name, more = {}) => ({ key: name, type: text, help: '', ...more });

describe('configuration', () => {
  it('reads flat and nested keys as text', async () => {
    const config = await load('config.yaml', 'a:\n  b.c: 007\n  list: [x, y]\n  none: null\nd: &d 1e5\ne: *d\n');
    const values = ['a.b.c', 'a.list', 'a.none', 'e'].map((name) => config.get(key(name)));
    expect(values).toEqual(['007', 'x,y', undefined, '1e5']);
  });

  it('lets the option beat the file, under any alias', async () => {
    const config = await load('config.yaml', 'a.main: file', { a: { other: 'option' } });
    expect(config.get(key('a.main', { aliases: ['a.other'] }))).toBe('option');
  });

  it('reads a flink-conf.yaml that is not YAML as Flink does', async () => {
    const config = await load('flink-conf.yaml', 'a: old\na: *x: y # note\nb: "q#"\n\n# c: 1\nd:\n');
    expect(['a', 'b', 'c', 'd'].map((name) => config.get(key(name)))).toEqual(['*x: y', 'q#', undefined, undefined]);
  });

  it.each([
    ['config.yaml', 'a: 1\nsecret: *hunter2', /line 2: quote/],
    ['config.yaml', 'a: 1\nsecret: &hunter2', /line 2: quote/],
    ['config.yaml', 'a: 1\nsecret: hunter2: x', /line 2: not valid YAML/],
    ['config.yaml', 'secret: 1\nsecret: hunter2', /line 2.*another value.*line 1/],
    ['config.yaml', 'secret=hunter2', /line 1.*key: value/],
    ['flink-conf.yaml', 'a: 1\nsecret:hunter2', /line 2.*space after the colon/],
    ['flink-conf.yaml', 'a: 1\nsecret: "hunter2', /line 2.*quote is not closed/],
    ['flink-conf.yaml', 'a:\n  b: 1\n secret: hunter2', /line 3: not valid YAML/],
  ])('names the line of a flaw in %s, and never quotes it: %j', async (name, content, why) => {
    const error = await load(name, content).catch((thrown) => thrown);
    expect(error).toMatchObject(failure('ERR_CONFIG', why));
    expect(error.message).not.toContain('hunter2');
  });

  it('names the key, the line and what is allowed for a bad value', async () => {
    const config = await load('config.yaml', '\na: 5 parsecs');
    expect(() => config.get(key('a', { type: size({ min: 1024 }) }))).toThrow(/a \(.*line 2\).*parsecs.*from 1 KiB/);
    expect(() => config.get(key('a', { type: size(), secret: true }))).toThrow(/is "\*+"/);
  });

  it('warns once of a misspelt or ignored key of the plugin, and not of other parts of Flink', async () => {
    const warnings = captureWarnings();
    const settings = [key('test.bucket.<name>.region'), key('test.region'), key('test.old', { ignored: 'no JVM' })];
    const config = { 'test.regoin': 'x', 'test.bucket.a.b.region': 'x', 'test.old': 'x', 'jobmanager.port': 1 };
    const fs = await open({ plugins: [testPlugin({}, { settings, prefixes: ['test.'] })], config });
    await fs.describe('test://one');
    await fs.describe('test://two');
    expect(warnings).toEqual([expect.stringMatching(/regoin.*mean test.region\?/), 'test.old has no effect: no JVM']);
  });
});
