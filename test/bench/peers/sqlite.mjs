// Inserts a row for each hour of an F1, in one durable transaction, and checks nothing.
import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';

const [file, ledger] = process.argv.slice(2);
const database = new Database(ledger);
database.exec(`
  pragma journal_mode = wal; pragma synchronous = full;
  create table hours (cups, type, time, season, ae, "as", r1, r2, r3, r4, x1, x2, method, firm, primary key (cups, time, season))
`);
const insert = database.prepare(`insert into hours values (${Array(14).fill('?').join()})`);
database.transaction(() => {
  for (const line of readFileSync(file, 'latin1').split('\n')) if (line) insert.run(line.split(';', 14));
})();
database.close();
