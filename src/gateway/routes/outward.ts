import type { Definition } from '../../formats/schema/definition.js';
import { Findings } from '../../model/findings.js';
import type { Range } from '../../model/refusals.js';
import type { Partner } from '../config/config.js';
import type { Route } from '../config/routes.js';
import { GATEWAY } from '../findings.js';
import type { Outcome } from '../journal/attempts.js';
import { wasHeld } from '../journal/routings.js';
import type { RoutingRow } from '../journal/tables.js';
import { enterMarket } from '../market-context.js';
import { marketIdOf } from '../processing/rules.js';
import { clear, idsOf } from './clearance.js';
import { dispatch, type Passage } from './dispatch.js';
import { forward } from './forward.js';
import { recipientsOn } from './match.js';
import type { Given } from './prepare.js';

const OUTWARD = ' outward';

/** The market has had this file, so a replay sends nothing, and a correction must be a new file. */
async function leftAlready({ occasion, format }: Passage, given: Given, left: RoutingRow): Promise<Outcome> {
  await given.opened.drain();
  const { count } = given.opened;
  const findings = new Findings();
  if (left.body === occasion.body)
    return { status: 'accepted', format, records: { accepted: count, rejected: 0, skipped: count }, findings };
  findings.file(GATEWAY.alreadySent, `The file has left as file ${left.out}. Send the correction as a new file.`);
  return { status: 'rejected', format, records: { accepted: 0, rejected: count }, findings };
}

/**
 * Sends a back office's file to the market, whole or not at all: with any error it is held, and changes nothing.
 * It leaves in one layout, that of its first outward route. The other routes then get the market file.
 */
export async function sendOutward(
  passage: Passage,
  given: Given & { sender: Partner },
  outward: Route[],
  others: Route[],
): Promise<Outcome> {
  const { runtime, transaction, format } = passage;
  const left = passage.earlier.find((routing) => routing.destination.endsWith(OUTWARD) && !wasHeld(routing));
  if (left) return leftAlready(passage, given, left);

  const { sender } = given;
  const targetOf = (route: Route | undefined): Definition => {
    const layout = route?.layout ?? given.definition.leavesAs;
    return layout ? runtime.catalog.get(layout) : given.definition;
  };
  const target = targetOf(outward[0]);
  const routes = outward.filter((route) => targetOf(route) === target);
  const active = runtime.config.markets.get(marketIdOf(target));
  const market = active && { active, context: await enterMarket(runtime, transaction, active, passage.file) };
  const names = new Set(routes.flatMap((route) => recipientsOn(route, sender)));
  const recipients = [...names].flatMap((name) => runtime.config.partners.get(name) ?? []);
  const departure = { ...passage, routes, sender, recipients, target, market };
  const { file, findings, to, expects, keys } = await transaction.savepoint(
    () => clear(departure, given),
    (clearance) => clearance.findings.errors === 0,
  );

  const heldFor = findings.errors > 0 ? findings : undefined;
  const everyRecord: Range[] = file.count > 0 ? [[1, file.count]] : [];
  const someParty = to.some((partner) => idsOf(departure, partner).length > 0);
  for (const partner of to) {
    const answers = !heldFor && (!someParty || idsOf(departure, partner).length > 0);
    const parcel = { to: { partner: partner.name }, market: marketIdOf(target), source: file.wire, format: target.id };
    const compress = routes.find((route) => route.to.includes(partner.name))?.compress;
    const handling = { compress, heldFor, keys, expects: answers ? expects : undefined };
    await dispatch(passage, partner.name + OUTWARD, { ...parcel, ...handling }, everyRecord);
  }
  const status = heldFor ? 'rejected' : 'accepted';
  await forward(passage, { opened: file, sender, status, findings }, others);
  const records = { accepted: heldFor ? 0 : file.count, rejected: heldFor ? file.count : 0 };
  return { status, format, records, findings, keys };
}
