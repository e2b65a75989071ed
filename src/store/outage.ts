import { codeOf, messageOf } from '../model/errors.js';
import { TransactionLost } from './store.js';

const OUTAGE_CODES = [
  /^SQLITE_(BUSY|LOCKED|FULL|IOERR|NOMEM|CANTOPEN|READONLY|CORRUPT|PROTOCOL)/,
  // PostgreSQL: connection, deadlock, resources, operator intervention, system; a read-only standby.
  /^(08|40|53|57|58)[0-9A-Z]{3}$|^25006$/,
  /^E(CONN\w+|PIPE|TIMEDOUT|NOSPC|DQUOT|IO|MFILE|NOTFOUND|HOSTUNREACH|NETUNREACH|AI_AGAIN)$/,
];

/** The store or the machine is at fault, not the file in hand: the same work will succeed later. */
export function isOutage(error: unknown): boolean {
  const code = codeOf(error) ?? '';
  if (error instanceof TransactionLost || OUTAGE_CODES.some((pattern) => pattern.test(code))) return true;
  // The PostgreSQL client gives these no code.
  return /^(Connection terminated|Client has encountered a connection error|Client was closed|timeout exceeded when)/.test(
    messageOf(error),
  );
}
