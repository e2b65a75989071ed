// Reads each file, writes it with a sync under a temporary name, and renames it.
import fs from 'node:fs';
import { join } from 'node:path';

const [inbox, outbox] = process.argv.slice(2);
fs.mkdirSync(outbox, { recursive: true });
for (const name of fs.readdirSync(inbox)) {
  const temporary = join(outbox, `.${name}`);
  fs.writeFileSync(temporary, fs.readFileSync(join(inbox, name)), { flush: true });
  fs.renameSync(temporary, join(outbox, name));
}
