import { kindOf } from '../../codecs/forms/draft.js';
import { openFile } from '../../codecs/open.js';
import type { Context, ExpectedAnswer } from '../../core/context.js';
import type { Handler, IncomingFile } from '../../core/handler.js';
import type { Definition } from '../../formats/schema/definition.js';
import { Findings } from '../../model/findings.js';
import type { ActiveMarket, Partner } from '../config/config.js';
import type { Route } from '../config/routes.js';
import { GATEWAY } from '../findings.js';
import { type Incoming, incomingFile } from '../processing/incoming.js';
import { marketIdOf, settingsFor } from '../processing/rules.js';
import type { Passage } from './dispatch.js';
import { partyIn } from './match.js';
import { asOperator, operatorHandler } from './preflight.js';
import { type Given, type Prepared, prepare, type Stamp } from './prepare.js';

/** One of our own files on its way to a market. */
export interface Departure extends Passage {
  routes: Route[];
  sender: Partner;
  recipients: Partner[];
  target: Definition;
  /** Absent when the market is not configured: the file is then only held to its format. */
  market: { active: ActiveMarket; context: Context } | undefined;
}

export function idsOf({ target }: Departure, partner: Partner): string[] {
  return partner.ids[marketIdOf(target)] ?? [];
}

function stampFor(departure: Departure): Stamp {
  const { target, market, recipients } = departure;
  const [only, other] = recipients.flatMap((partner) => idsOf(departure, partner));
  const key = market?.active.market.relays ? undefined : target.parties?.recipient;
  return async (given, first) => {
    const header = key && only && !other ? { ...given, [key]: given[key] ?? only } : given;
    return (await market?.active.market.outbound?.stamp(target, header, market.context, first)) ?? header;
  };
}

/** Of the partners with an id in the market, only the one that the file names gets it. The others get copies. */
function addressees(departure: Departure, { file, findings }: Prepared): Partner[] {
  const { recipients, market } = departure;
  const [from, to, us] = [partyIn(file, 'sender'), partyIn(file, 'recipient'), market?.context.config.id];
  if (from && us && from !== us)
    findings.file(GATEWAY.notOurs, `The file names ${from} as its sender, but our id is ${us}. Correct it.`);
  if (market?.active.market.relays) return recipients;
  const parties = recipients.filter((partner) => idsOf(departure, partner).length > 0);
  const others = parties.filter((partner) => to && !idsOf(departure, partner).includes(to));
  if (others.length === 0 || others.length < parties.length) return recipients.filter((each) => !others.includes(each));
  findings.file(GATEWAY.wrongRecipient, `The file is for ${to}, which is the id of no partner on its route.`);
  return recipients;
}

/** The market file as rules see it. What they find is added to what is known of it. */
async function forRules(departure: Departure, { file, findings }: Prepared, handler?: Handler): Promise<Incoming> {
  const { runtime, occasion, sender, target, market } = departure;
  const { catalog, config } = runtime;
  const heard = new Findings({ severity: config.severity, cap: config.limits.findings });
  const known = new Set(findings.codes);
  heard.listen((finding) => {
    const { severity, code, message, ...place } = finding;
    if (severity === 'error' || !known.has(code)) findings.part(kindOf(finding), message, place);
  });
  const again = await openFile(file.wire, { catalog, limits: config.limits, format: target.id, findings: heard });
  const us = market?.context.config.id ?? partyIn(file, 'sender');
  const facts = {
    id: departure.file.id,
    sender: { partner: sender.name, parties: us ? [us] : [], staff: false },
    replay: false,
    receivedAt: occasion.at,
    handled: true,
    settings: handler && settingsFor(handler, sender, occasion.request.settings ?? {}, heard),
    findings: heard,
  };
  return incomingFile(runtime, again, facts, undefined);
}

async function preflight(departure: Departure, prepared: Prepared): Promise<void> {
  const { market, routes, target } = departure;
  const wanted = routes.some((route) => route.preflight ?? market?.active.preflight);
  const handler = wanted && market && operatorHandler(market.active, target);
  if (!market || !handler) return;
  const context = asOperator(market.context, partyIn(prepared.file, 'recipient'));
  const file = await forRules(departure, prepared, handler);
  const apply = async (screened: IncomingFile = file): Promise<void> => {
    if (!file.findings.refusesFile) await handler.apply(screened, context);
    await file.drain();
  };
  await (market.active.market.receive?.(file, context).admit(apply) ?? apply());
}

interface Clearance extends Prepared {
  to: Partner[];
  expects?: ExpectedAnswer | undefined;
  keys?: Iterable<string>;
}

/** Makes the market file and puts it to every check. What this changes in the ledger must be undone if an error is found. */
export async function clear(departure: Departure, given: Given): Promise<Clearance> {
  const { runtime, target, market } = departure;
  const prepared = await prepare(runtime, given, target, stampFor(departure));
  const { findings } = prepared;
  const to = addressees(departure, prepared);
  if (findings.errors === 0) await preflight(departure, prepared);
  if (findings.errors > 0) return { ...prepared, to };
  const leaving = await forRules(departure, prepared);
  const expects = await market?.active.market.outbound?.leaving(leaving, market.context);
  await leaving.drain();
  return { ...prepared, to, expects, keys: leaving.keys };
}
