import { Command, CommanderError } from 'commander';
import { codeOf, messageOf, UsageError } from '../model/errors.js';
import { packageVersion } from '../model/package-files.js';
import type { Bind } from './command.js';
import { addCommands } from './commands.js';
import { Invocation, ReaderGone, type Streams } from './invocation.js';

const EXIT = { done: 0, refused: 1, usage: 2 };

function describe(error: unknown): string {
  const expected = error instanceof UsageError || codeOf(error) !== undefined;
  return expected || !(error instanceof Error) ? messageOf(error) : `${error.stack}\nThis is a fault of gridpost.`;
}

/** Runs one command and gives its exit status. */
export async function runCommandLine(args: string[], streams: Streams): Promise<number> {
  let invocation: Invocation | undefined;
  const bind: Bind = (command, load) =>
    command.action(async () => {
      invocation = new Invocation(command.optsWithGlobals(), streams);
      await (await load())(invocation, command.args, command.opts());
    });

  const program = new Command('gridpost')
    .description('A gateway for regulated market files.')
    .version(packageVersion())
    .option('--home <dir>', 'the folder with gridpost.yaml (default: $GRIDPOST_HOME, or ./mailbox)')
    .option('--json', 'print one JSON object a line')
    .option('--now <instant>', "the markets' clock, for rehearsals")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => streams.stdout.write(text), writeErr: (text) => streams.stderr.write(text) })
    .exitOverride();
  addCommands(program, bind);

  try {
    if (!program.commands.some((command) => command.name() === args[0]))
      (await import('./jobs.js')).addJobs(program, bind);
    await program.parseAsync(args, { from: 'user' });
    return invocation?.refused ? EXIT.refused : EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    if (error instanceof ReaderGone) return invocation?.refused ? EXIT.refused : EXIT.done;
    invocation?.clearProgress();
    streams.stderr.write(`gridpost: ${describe(error)}\n`);
    return EXIT.usage;
  } finally {
    invocation?.clearProgress();
  }
}
