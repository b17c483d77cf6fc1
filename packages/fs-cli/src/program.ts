import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { age, lifetime, method, operand, operands, repeated } from './arguments.js';
import { EXAMPLES } from './examples.js';
import { UsageError } from './failures.js';
import type { Output } from './output.js';
import type { Action, GlobalOptions, Session } from './session.js';

type Implementation<A extends unknown[]> = { default(session: Session, ...args: A): Promise<void> };

const DAY = 86_400_000;
const URIS = 'files, directories or quoted globs';

/** Declares the command line. `execute` gives each command its session. */
export function createProgram(execute: (action: Action, options: GlobalOptions) => Promise<void>, out: Output) {
  const program = createRoot(out);
  // Only the command that runs is loaded.
  async function run<A extends unknown[]>(module: Promise<Implementation<A>>, ...args: A): Promise<void> {
    const { default: implementation } = await module;
    await execute((session) => implementation(session, ...args), program.opts());
  }
  const command = (name: keyof typeof EXAMPLES, description: string) =>
    program.command(name).description(description).addHelpText('after', examplesOf(name));
  const capitalR = () => new Option('-R').hideHelp().implies({ recursive: true });

  command('ls', 'list files and directories')
    .argument('[uri...]', `${URIS} (default: the working directory)`, operands)
    .option('-l, --long', 'show sizes in bytes and times in UTC')
    .option('-r, --recursive', 'list the files at every depth')
    .addOption(capitalR())
    .action((uris, options) => run(import('./commands/ls.js'), uris, options));

  command('stat', 'show size, time, version, content type and metadata')
    .argument('<uri...>', URIS, operands)
    .action((uris) => run(import('./commands/stat.js'), uris));

  command('cat', 'print files')
    .argument('<uri...>', 'files or quoted globs; - is standard input', operands)
    .action((uris) => run(import('./commands/cat.js'), uris));

  command('cp', 'copy, within a store or between any two')
    .usage('[options] <source...> <target>')
    .argument('<uri...>', 'the sources, then a new name or a directory; - is standard input or output', operands)
    .option('-r, --recursive', 'copy directories')
    .addOption(capitalR())
    .option('-n, --no-clobber', 'skip files that the target already has')
    .addOption(new Option('--resume', 'copy large files so that the same command can carry on').conflicts('recursive'))
    .option('-v, --verbose', 'say what was copied')
    .action((uris, options) => run(import('./commands/cp.js'), uris, options));

  command('mv', 'move or rename, within a store or between any two')
    .usage('[options] <source...> <target>')
    .argument('<uri...>', 'the sources, then a new name or a directory', operands)
    .option('-n, --no-clobber', 'skip sources whose new name is taken')
    .option('--dry-run', 'say what would be moved, and change nothing')
    .option('-v, --verbose', 'say what was moved')
    .action((uris, options) => run(import('./commands/mv.js'), uris, options));

  command('rm', 'remove files and directories')
    .argument('<uri...>', URIS, operands)
    .option('-r, --recursive', 'remove directories with all that they hold')
    .addOption(capitalR())
    .option('-f, --ignore-missing', 'do not fail if there is nothing to remove')
    .option('--force', 'as -f, and allow emptying a whole bucket')
    .option('--dry-run', 'say what would be removed, and change nothing')
    .option('-v, --verbose', 'say what was removed')
    .action((uris, options) => run(import('./commands/rm.js'), uris, options));

  command('mkdir', 'make directories, with their parents')
    .argument('<uri...>', 'the directories', operands)
    .addOption(new Option('-p, --parents').hideHelp())
    .action((uris) => run(import('./commands/mkdir.js'), uris));

  command('presign', 'print a URL that works without credentials')
    .argument('<uri...>', 'files or quoted globs', operands)
    .option('--method <method>', 'GET to download, PUT to upload', method, 'GET')
    .addOption(new Option('--expires-in <time>', 'how long the URL works').argParser(lifetime).default(3600, '1h'))
    .action((uris, options) => run(import('./commands/presign.js'), uris, options));

  command('plugins', 'list the plugins found, and why any is unusable').action(() =>
    run(import('./commands/plugins.js')),
  );

  command('doctor', 'show the settings for a store, and try it out')
    .argument('<uri>', 'a directory where two small files may be written and removed', operand)
    .action((uri) => run(import('./commands/doctor.js'), uri));

  command('cleanup', 'find and remove what unfinished uploads left behind')
    .argument('<uri>', 'the directory to search', operand)
    .addOption(new Option('--older-than <time>', 'spare newer writes').argParser(age).default(7 * DAY, '7d'))
    .option('--yes', 'remove what is found; those writes can then not be resumed')
    .option('--dry-run', 'only list, even with --yes')
    .action((uri, options) => run(import('./commands/cleanup.js'), uri, options));

  return program;
}

function createRoot(out: Output): Command {
  const { version } = createRequire(import.meta.url)('../package.json');
  const program: Command = new Command('plugfs')
    .description('Files on local disk, S3 (s3://), Google Cloud Storage (gs://) and Azure (abfss://, wasbs://)')
    .option('--config <file>', 'a config.yaml or flink-conf.yaml (default: $PLUGFS_CONFIG)', operand)
    .option('--plugins-dir <folder>', 'where plugin folders are (default: $PLUGFS_PLUGINS_DIR)', operand)
    .option('-D, --define <key=value>', 'set a key, over the file; repeat for more', repeated)
    .option('--json', 'print one JSON object a line')
    .on('option:json', () => Object.assign(out, { json: true }))
    .version(version, '--version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', 'show the options and examples of a command')
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (text) => out.fail(new UsageError(oneLine(text, program))) })
    .addHelpText('after', examplesOf('plugfs'))
    .exitOverride();
  return program;
}

function examplesOf(name: keyof typeof EXAMPLES): string {
  return ['', 'Examples:', ...EXAMPLES[name].map(([line, purpose]) => `  # ${purpose}\n  ${line}`)].join('\n');
}

/** Commander's complaint, without the value of a mistyped `--key=value`, which may be a secret. */
function oneLine(text: string, program: Command): string {
  const name = program.commands.find((command) => command.name() === program.args[0])?.name();
  const complaint = text
    .trim()
    .replace(/^error: /, '')
    .replace(/^(unknown \w+ '[^=]*)=.*'/s, "$1'")
    .replace(/\n\(D/, ' (d')
    .replace(/\.$/, '');
  return `${complaint}; see plugfs ${name ? `${name} ` : ''}--help`;
}
