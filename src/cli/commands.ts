import { type Command, Option } from 'commander';
import { FORMS } from '../codecs/forms/form.js';
import { type Bind, pair, wholeNumber } from './command.js';
import { addConsoleCommands } from './console-commands.js';
import { addUpkeepCommands } from './upkeep.js';

const FORMAT = ['--format <id>', "the file's format, if its name and content do not tell"] as const;
const ENCODING = ['--encoding <name>', "the file's encoding, where detection would get it wrong"] as const;
const SET = ['--set <key=value>', 'a setting of the rules; may be repeated', pair] as const;

export function withDryRun(command: Command): Command {
  return command
    .option('--dry-run', 'judge, and change nothing')
    .option('--save <dir>', 'also write the answers and reports here, in a dry run too');
}

function withFilter(command: Command): Command {
  return command
    .option('--status <list>', 'only files with one of these statuses, such as rejected,partial')
    .option('--partner <name>', "only this partner's files")
    .option('--code <code>', 'only files with this finding')
    .option('--key <id>', 'only files that mention this CUPS, EAN, MPRN or valuation number')
    .option('--attention', 'only files that need attention and are not dismissed')
    .option('--since <date>', 'only files of this day or later')
    .option('--until <date>', 'only files of this day or earlier');
}

function addFileCommands(program: Command, bind: Bind): void {
  const validate = program
    .command('validate <file...>')
    .description('check files against their formats; needs no home')
    .option(...FORMAT)
    .option(...ENCODING)
    .option('--strict', 'make warnings errors');
  bind(validate, async () => (await import('./commands/validate.js')).validate);

  const translate = program
    .command('translate <file>')
    .description('turn a file into another form, or back; needs no home')
    .addOption(new Option('--to <form>', 'the form to write').choices(FORMS).makeOptionMandatory())
    .option(...FORMAT)
    .option(...ENCODING)
    .option('--as <id>', 'another layout to write, matched by field name')
    .option('--member <name>', 'the member of an archive that has several')
    .option('--out <path>', 'a file to write, or a folder for a file of the right name');
  bind(translate, async () => (await import('./commands/translate.js')).translate);

  const formats = program
    .command('formats [id]')
    .description('list the formats, or describe one')
    .option('--sample', "print the format's sample file");
  bind(formats, async () => (await import('./commands/formats.js')).formats);
}

function addGatewayCommands(program: Command, bind: Bind): void {
  const init = program.command('init').description('create a home').option('--demo', 'with made-up partners and files');
  bind(init, async () => (await import('./commands/init.js')).init);

  const serve = program
    .command('serve')
    .description('watch the mailboxes, do due work and serve the console')
    .option('--host <address>', 'the address to listen on')
    .option('--port <number>', 'the port to listen on; 0 takes a free one', wholeNumber);
  bind(serve, async () => (await import('./commands/serve.js')).serve);

  const run = program.command('run').description('one pass: collect, process, do due work, deliver');
  bind(run, async () => (await import('./commands/run.js')).run);
}

function addJournalCommands(program: Command, bind: Bind): void {
  const submit = program
    .command('submit <file...>')
    .description('process files now and deliver the answers')
    .option('--from <partner>', 'the sender (default: staff)')
    .option(...FORMAT)
    .option(...SET);
  bind(withDryRun(submit), async () => (await import('./commands/submit.js')).submit);

  const files = withFilter(program.command('files [id]').description('list the journal, or show one file'))
    .option('--format <id>', 'only files of this format; * stands for anything')
    .addOption(new Option('--direction <way>', 'only files that came in, or ours').choices(['in', 'out']))
    .option('--limit <number>', 'only the newest (default: 50, and all with --json)', wholeNumber)
    .option('--content', "print the file's original bytes")
    .option('--attempt <number>', 'with --content: the bytes that this attempt read', wholeNumber);
  bind(files, async () => (await import('./commands/files.js')).files);

  const replay = withFilter(
    program.command('replay [id...]').description('process files again, skipping what is loaded'),
  )
    .option('--format <id>', 'with ids: the format to read them as; without: only files of this format')
    .option('--with <file>', 'a corrected file to read in its place')
    .option('--name <name>', 'the name to read it under')
    .option(...SET);
  bind(withDryRun(replay), async () => (await import('./commands/replay.js')).replay);

  const resend = program.command('resend <id...>').description("deliver one of our files, or a file's answers, again");
  bind(resend, async () => (await import('./commands/resend.js')).resend);

  const exporting = program
    .command('export [dataset]')
    .description('print a dataset as CSV, or list the datasets')
    .option('--where <field=value>', 'only rows with this value; may be repeated', pair);
  bind(exporting, async () => (await import('./commands/export.js')).exportDataset);
}

export function addCommands(program: Command, bind: Bind): void {
  addFileCommands(program, bind);
  addGatewayCommands(program, bind);
  addJournalCommands(program, bind);
  addUpkeepCommands(program, bind);
  addConsoleCommands(program, bind);
}
