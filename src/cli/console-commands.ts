import { type Command, Option } from 'commander';
import type { Bind } from './command.js';

/** The commands that go with the console: its tokens, its format pages, and dismissing a file. */
export function addConsoleCommands(program: Command, bind: Bind): void {
  const dismiss = program
    .command('dismiss <id...>')
    .description('take files off the list of what needs attention')
    .requiredOption('--reason <text>', 'why, for the record');
  bind(dismiss, async () => (await import('./commands/dismiss.js')).dismissFiles);

  const tokens = program.command('tokens').description('tokens for the console and the API');
  const actions = (): Promise<typeof import('./commands/tokens.js')> => import('./commands/tokens.js');
  bind(
    tokens.command('list', { isDefault: true }).description('list the valid tokens'),
    async () => (await actions()).list,
  );
  const issue = tokens
    .command('issue <name>')
    .description('issue a token, and print its secret this once')
    .addOption(new Option('--role <role>', 'what it may do').choices(['viewer', 'operator']).default('viewer'))
    .addOption(
      new Option('--partner <name>', "in place of a role: it sees this partner's own files").conflicts('role'),
    );
  bind(issue, async () => (await actions()).issue);
  bind(tokens.command('revoke <name>').description('revoke a token'), async () => (await actions()).revoke);

  const site = program
    .command('site <dir>')
    .description('write the format pages as a static site; needs no home')
    .option('--validator <url>', "the address of a gateway's validator, for the pages to link to");
  bind(site, async () => (await import('./commands/site.js')).site);
}
