import { hash, randomBytes } from 'node:crypto';
import type { Kysely } from 'kysely';
import { UsageError } from '../../model/errors.js';
import type { Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { partnerNamed } from '../config/config.js';
import { addEvent } from '../journal/files.js';
import type { Runtime } from '../runtime.js';
import type { Caller } from './roles.js';

/** The name of whoever holds GRIDPOST_TOKEN. */
export const ADMINISTRATOR: Caller = { name: 'administrator', role: 'administrator', partner: null };

export interface Token extends Caller {
  issuedAt: Instant;
}

type Tables = { tokens: Token & { hash: string; revokedAt: Instant | null } };

const SHOWN = ['name', 'role', 'partner', 'issuedAt'] as const;

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function newSecret(): string {
  return `gp_${randomBytes(32).toString('base64url')}`;
}

/** A secret is 256 random bits, so a fast hash cannot be guessed at. */
export function hashOf(secret: string): string {
  return hash('sha256', secret);
}

export function listTokens(ledger: Ledger): Promise<Token[]> {
  return tables(ledger).selectFrom('tokens').select(SHOWN).where('revokedAt', 'is', null).orderBy('name').execute();
}

export function holderOf(ledger: Ledger, secretHash: string): Promise<Caller | undefined> {
  const valid = tables(ledger).selectFrom('tokens').where('hash', '=', secretHash).where('revokedAt', 'is', null);
  return valid.select(['name', 'role', 'partner']).executeTakeFirst();
}

function checkHolder({ config }: Runtime, { name, role, partner }: Caller): void {
  if (!/^[\w][\w.@-]{0,63}$/.test(name) || [ADMINISTRATOR.name, 'gateway'].includes(name)) {
    throw new UsageError(`"${name}" cannot name a token. Use a person's or system's name, without spaces.`);
  }
  if (role === 'administrator') throw new UsageError("The administrator's token is GRIDPOST_TOKEN.");
  if ((role === 'partner') !== (partner !== null))
    throw new UsageError('The role partner, and no other, goes with a partner.');
  if (partner !== null) partnerNamed(config, partner);
}

/** Gives the secret, which is kept nowhere. */
export async function issueToken(runtime: Runtime, holder: Caller, actor: string): Promise<string> {
  checkHolder(runtime, holder);
  const secret = newSecret();
  const at = runtime.clock();
  await runtime.store.transaction(async (transaction) => {
    const { ledger } = transaction;
    await transaction.lock('tokens');
    if ((await listTokens(ledger)).some(({ name }) => name === holder.name)) {
      throw new UsageError(`${holder.name} has a token already. Revoke that first.`);
    }
    await tables(ledger)
      .insertInto('tokens')
      .values({ ...holder, hash: hashOf(secret), issuedAt: at })
      .execute();
    await addEvent(ledger, {
      file: null,
      at,
      actor,
      action: 'issue token',
      detail: `${holder.name}, ${holder.partner ?? holder.role}`,
    });
  });
  return secret;
}

export function revokeToken(runtime: Runtime, name: string, actor: string): Promise<void> {
  const at = runtime.clock();
  return runtime.store.transaction(async ({ ledger }) => {
    const valid = tables(ledger).updateTable('tokens').where('name', '=', name).where('revokedAt', 'is', null);
    const { numUpdatedRows } = await valid.set({ revokedAt: at }).executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) throw new UsageError(`There is no token "${name}".`);
    await addEvent(ledger, { file: null, at, actor, action: 'revoke token', detail: name });
  });
}
