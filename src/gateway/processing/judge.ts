import { type OpenFile, openFile } from '../../codecs/open.js';
import type { Handler } from '../../core/handler.js';
import type { Reception } from '../../core/market.js';
import { Findings } from '../../model/findings.js';
import { type Verdict, verdictOf } from '../../model/report.js';
import type { Source } from '../../model/source.js';
import type { Transaction } from '../../store/store.js';
import { partnerNamed } from '../config/config.js';
import { GATEWAY } from '../findings.js';
import { attemptsOf, type Occasion, type Outcome, type Request } from '../journal/attempts.js';
import { changeFile } from '../journal/files.js';
import { routingsOf } from '../journal/routings.js';
import type { AttemptRow, FileRow } from '../journal/tables.js';
import { enterMarket } from '../market-context.js';
import type { Passage } from '../routes/dispatch.js';
import { forward, type Judged } from '../routes/forward.js';
import { isOutward, partyIn, routesFor } from '../routes/match.js';
import { sendOutward } from '../routes/outward.js';
import { asOperator } from '../routes/preflight.js';
import type { Runtime } from '../runtime.js';
import { incomingFile } from './incoming.js';
import { loadedBy } from './loaded.js';
import { checkRules, handlerIdOf, type Rules, rulesFor, senderIn, settingsFor } from './rules.js';
import { asUnlistedParty, senderOf } from './van.js';

/** One attempt at one file, about to be made. */
export interface Hearing {
  file: FileRow;
  source: Source;
  occasion: Occasion;
}

const PLAIN_RECEPTION: Reception = { admit: (apply) => apply(), answer: async () => undefined };

/** Only settings that a person gives anew can ask for a new effect; a change in the configuration cannot. */
function effectOf(
  handler: Handler | undefined,
  settings: unknown,
  request: Request,
  earlier: AttemptRow[],
): string | undefined {
  const last = earlier.findLast((attempt) => attempt.effect !== null);
  const asked: Request = JSON.parse(last?.request ?? '{}');
  if (last?.effect && JSON.stringify(asked.settings ?? {}) === JSON.stringify(request.settings ?? {}))
    return last.effect;
  if (!handler || (handler.settings && settings === undefined)) return undefined;
  return JSON.stringify((handler.effect ? handler.effect(settings) : settings) ?? {});
}

function open(runtime: Runtime, { file, source, occasion }: Hearing, findings: Findings): Promise<OpenFile> {
  const { catalog, config } = runtime;
  const usual = catalog.byFileName(source.name) ? undefined : config.partners.get(file.partner)?.format;
  return openFile(source, { catalog, limits: config.limits, findings, format: occasion.request.format ?? usual });
}

/** Applies a market's rules to a file and queues the answers. If no record is accepted, no state changes. */
async function applyRules(
  { runtime, transaction, file, occasion }: Passage,
  { opened, sender: partner, findings }: Omit<Judged, 'status'>,
  { active, handler, forPreflight }: Rules,
): Promise<Outcome & Verdict> {
  const { definition } = opened;
  if (handler?.unread) await opened.leaveUnread();
  const settings = settingsFor(handler, partner, occasion.request.settings ?? {}, findings);

  const earlier = await attemptsOf(transaction.ledger, file);
  const effect = effectOf(handler, settings, occasion.request, earlier);
  const alike = earlier.filter((attempt) => attempt.effect === effect);
  const loaded = await loadedBy(runtime, transaction.ledger, alike, { body: occasion.body, definition }, handlerIdOf);
  const replay = earlier.length > 0;
  const sender = senderIn(active?.market.id, partner);
  const facts = {
    id: file.id,
    sender,
    replay,
    receivedAt: replay ? occasion.at : file.createdAt,
    handled: Boolean(handler),
    settings,
    findings,
  };
  const incoming = await incomingFile(runtime, opened, facts, loaded);

  const own = active && (await enterMarket(runtime, transaction, active, file, handler));
  const context = own && forPreflight ? asOperator(own, partyIn(opened, 'recipient')) : own;
  const reception =
    (context && !definition?.reference && active?.market.receive?.(incoming, context)) || PLAIN_RECEPTION;
  const admit = async (): Promise<Verdict> => {
    await reception.admit(async (screened = incoming) => {
      if (context && !findings.refusesFile) await handler?.apply(screened, context);
      await incoming.drain();
    });
    await incoming.drain();
    if (loaded && loaded.unseen > 0 && !findings.refusesFile) {
      findings.part(
        GATEWAY.loadedRecordMissing,
        `${loaded.unseen} of the records loaded earlier are not in this file. They stay loaded, but a route that has not had them gets them only from a replay with the whole file.`,
      );
    }
    return verdictOf(findings, opened.count);
  };
  const verdict = await transaction.savepoint(admit, ({ status }) => status !== 'rejected');
  await reception.answer(verdict);

  const { accepted, rejected } = verdict.records;
  const stands = verdict.status !== 'rejected';
  return {
    status: verdict.status,
    format: definition?.id ?? null,
    records: { accepted, rejected, skipped: stands ? incoming.skipped() : 0 },
    findings,
    effect,
    loaded: stands && handler ? findings.refusals.others(opened.count) : [],
    keys: incoming.keys,
  };
}

/** Reads a file, and has its market's rules or an outward route take it. Gives its sender too, which on a VAN it names itself. */
export async function judge(
  runtime: Runtime,
  transaction: Transaction,
  hearing: Hearing,
): Promise<{ partner: string; outcome: Outcome }> {
  const { config } = runtime;
  const { source, occasion } = hearing;
  const findings = new Findings({ severity: config.severity, cap: config.limits.findings });
  const carrier = partnerNamed(config, hearing.file.partner);
  const opened = await open(runtime, hearing, findings);
  const { definition } = opened;
  const known = senderOf(config, carrier, opened, findings);
  const sender = known ?? carrier;
  const partner = sender.name;
  if (sender !== carrier) await changeFile(transaction.ledger, hearing.file.id, { partner });

  const file = sender === carrier ? hearing.file : { ...hearing.file, partner };
  const earlier = await routingsOf(transaction.ledger, file);
  const passage = { runtime, transaction, file, occasion, earlier, format: definition?.id ?? null };
  const read = { opened, sender, findings };
  const routes = routesFor(runtime, sender, definition);
  const outward = routes.filter((route) => known && isOutward(runtime, route, sender, opened));
  const others = routes.filter((route) => !route.outward && !outward.includes(route));
  if (outward.length > 0 && definition)
    return { partner, outcome: await sendOutward(passage, { ...read, source, definition }, outward, others) };

  const rules = known ? rulesFor(runtime, opened, sender) : {};
  if (known && definition) checkRules(runtime, definition, rules, sender, findings);
  const outcome = await applyRules(
    passage,
    { ...read, sender: asUnlistedParty(config, sender, opened, others) },
    rules,
  );
  if (others.length > 0) await forward(passage, { ...read, status: outcome.status }, others);
  return { partner, outcome };
}
