import type { Command } from 'commander';
import { type Bind, wholeNumber } from './command.js';

/** The commands that look after the mailboxes and the ledger. */
export function addUpkeepCommands(program: Command, bind: Bind): void {
  const mailboxes = program.command('mailboxes').description('show how each mailbox is doing, or test them');
  const list = mailboxes.command('list', { isDefault: true }).description('the last good poll and any problem');
  bind(list, async () => (await import('./commands/mailboxes.js')).list);
  const test = mailboxes.command('test [partner...]').description('connect, list, write, and show the host key');
  bind(test, async () => (await import('./commands/mailboxes.js')).test);

  const overdue = program.command('overdue').description('list our files whose answer is overdue');
  bind(overdue, async () => (await import('./commands/overdue.js')).overdue);

  const ledger = program.command('ledger').description('back up, restore, copy or prune the ledger');
  const backup = ledger.command('backup <file>').description('write the ledger to a new file, while it is in use');
  bind(backup, async () => (await import('./commands/ledger.js')).backup);
  const restore = ledger.command('restore <file>').description('fill an empty ledger from a backup');
  bind(restore, async () => (await import('./commands/ledger.js')).restore);
  const copy = ledger.command('copy <url>').description('copy the ledger into an empty PostgreSQL database');
  bind(copy, async () => (await import('./commands/ledger.js')).copy);
  const prune = ledger
    .command('prune')
    .description('drop the content of old, settled files; their history stays')
    .option('--days <number>', 'how old (default: retention in the configuration)', wholeNumber);
  bind(prune, async () => (await import('./commands/ledger.js')).prune);
}
