import { freePort } from '@plugfs/test-servers';
import { expect, it } from 'vitest';
import { coreSite, REACH, serviceAccount } from './kinds.js';
import { observer } from './observe.js';
import { Planted } from './planted.js';

const S3 = 's3://bucket';
const GS = 'gs://bucket';
const AZURE = 'wasbs://box@devstoreaccount1.blob.core.windows.net';

const planted = new Planted();
const secret = planted.secret('secret');
const word = planted.word('word');
const nobody = `127.0.0.1:${await freePort()}`;
const key = JSON.stringify(serviceAccount(planted, `http://${nobody}`), null, 2);
const s3Keys = { 's3.access-key': 'id', 's3.secret-key': 'other' };
const everywhere = Object.assign({}, ...Object.values(REACH).map((reach) => reach(`http://${nobody}`)));
const azureKey = { 'fs.azure.account.key': 'a2V5' };

const inFile = (name, text) => [S3, { configFile: name, files: { [name]: text } }];
const inKeyFile = (text) => [GS, { env: { GOOGLE_APPLICATION_CREDENTIALS: 'key.json' }, files: { 'key.json': text } }];
const inCoreSite = (xml) => [AZURE, { env: { HADOOP_CONF_DIR: '.' }, files: { 'core-site.xml': xml } }];

/** A secret in the wrong place or the wrong shape. Every address is a closed port on loopback. */
const MISTAKES = {
  'an open quote': inFile('config.yaml', `s3.secret-key: "${secret}\n`),
  'a leading star': inFile('config.yaml', `s3.secret-key: *${word}\n`),
  'a leading bang': inFile('config.yaml', `s3.secret-key: !${word}\n`),
  'a colon in a value': inFile('config.yaml', `s3.secret-key: ${word}: ${secret}\n`),
  'braces round a value': inFile('config.yaml', `s3.secret-key: {${word}}\ns3.access-key: id\n`),
  'a repeated key': inFile('config.yaml', `s3.secret-key: ${word}\ns3.secret-key: ${secret}\n`),
  'a value on the next line': inFile('config.yaml', `s3:\n  secret-key:\n  ${word}\n`),
  'no space after the colon': inFile('flink-conf.yaml', `s3.access-key: id\ns3.secret-key:${secret}\n`),
  'an equals sign': inFile('flink-conf.yaml', `s3.secret-key=${word}: x\n`),
  'two lines run together': inFile('config.yaml', `s3.connection.max: 5\n  s3.secret-key ${word}\n`),
  'a mistyped key': [S3, { config: { 's3.secretkey': secret, 's3.access-key': word } }],
  'a token with a line break': [S3, { config: { ...s3Keys, 's3.session-token': `${word}\n${secret}` } }],
  'a variable with a line break': [S3, { env: { AWS_ACCESS_KEY_ID: `${word}\nx`, AWS_SECRET_ACCESS_KEY: secret } }],
  'a damaged profile': [S3, { env: { AWS_SHARED_CREDENTIALS_FILE: 'aws' }, files: { aws: `[default]\n${secret}\n` } }],
  'keys in the URI': [`s3://${word}:${secret}@bucket`, { config: s3Keys }],
  'a password in an S3 endpoint': [S3, { config: { ...s3Keys, 's3.endpoint': `http://me:${secret}@${nobody}` } }],
  'a password in a GCS endpoint': [GS, { config: { 'gs.storage.root.url': `http://me:${word}@${nobody}` } }],
  'a SAS in an Azure endpoint': [
    AZURE,
    { config: { ...azureKey, 'fs.azure.endpoint': `http://${nobody}/a?sig=${secret}` } },
  ],
  'a connection string as the endpoint': [
    AZURE,
    { config: { ...azureKey, 'fs.azure.endpoint': `AccountKey=${secret};BlobEndpoint=http://${nobody}` } },
  ],
  'a password for a proxy': [S3, { config: s3Keys, env: { HTTP_PROXY: `http://me:${word}@${nobody}`, NO_PROXY: '' } }],
  'a malformed proxy': [S3, { config: s3Keys, env: { HTTP_PROXY: `http://me:${secret}@${nobody}`, NO_PROXY: '' } }],
  'a key file that is cut short': inKeyFile(key.slice(0, 400)),
  'a key file with real line breaks': inKeyFile(key.replaceAll('\\n', '\n')),
  'a damaged private key': inKeyFile(key.replace('BEGIN', 'BEGUN')),
  'a PEM file as the key file': inKeyFile(JSON.parse(key).private_key),
  'a key in place of its path': [GS, { config: { 'google.cloud.auth.service.account.json.keyfile': key } }],
  'a private key in place of its path': [GS, { env: { GOOGLE_APPLICATION_CREDENTIALS: JSON.parse(key).private_key } }],
  'an account key that is not Base64': [AZURE, { config: { 'fs.azure.account.key': `<${secret}>` } }],
  'a SAS without its name': [AZURE, { config: { 'fs.azure.sas.fixed.token': secret } }],
  'a damaged connection string': [
    AZURE,
    { env: { AZURE_STORAGE_CONNECTION_STRING: `AccountName=devstoreaccount1;AccountKey="${secret}` } },
  ],
  'a bare ampersand in XML': inCoreSite(coreSite('fs.azure.sas.fixed.token', `sv=1&${word};sig=${secret}`)),
  'a bracket in XML': inCoreSite(coreSite('fs.azure.account.key', `<${word}>`)),
};

it('finds a secret that does show, whole, cut, escaped or as bytes', () => {
  const bytes = Buffer.from(secret, 'base64').toString('hex').replace(/../g, '$& ');
  for (const leak of [secret, secret.slice(0, 10), encodeURIComponent(secret), bytes, key.slice(300, 400)]) {
    expect(planted.leaksIn(`before ${leak} after`)).toHaveLength(1);
  }
});

it('shows no secret when the set-up is wrong', async () => {
  const jobs = Object.values(MISTAKES).map(([root, job]) => ({
    ...job,
    config: { ...everywhere, ...job.config },
    directories: [root],
    brief: true,
  }));
  const logged = await observer().probe(jobs);
  // Each job ends with a line of its own.
  const logs = logged.split(/(?<=^job .*\n)/m);
  const leaks = Object.keys(MISTAKES).flatMap((name, index) =>
    planted.leaksIn(logs[index]).map((it) => `${name}: ${it}`),
  );
  expect(leaks).toEqual([]);
  expect(planted.leaksIn(logged)).toEqual([]);
  expect(logged.match(/^(job|write) failed with /gm)).toHaveLength(jobs.length);
});

it.each([
  ['a mistyped option', [`--secret-key=${secret}`], 2],
  ['-D without its equals sign', ['-D', `s3.secret-key:${secret}`], 2],
  ['-D with a space', ['-D', 's3.secret-key', secret], 2],
  ['keys in the URI', [`s3://${word}:${secret}@bucket`], 1],
])('the command shows no secret for %s', async (_name, args, code) => {
  const printed = await observer().plugfs(['ls', ...args]);
  expect(planted.leaksIn(printed)).toEqual([]);
  expect(printed).toMatch(new RegExp(`^plugfs: .*\nexit ${code}$`));
});
