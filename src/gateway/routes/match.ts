import type { OpenFile } from '../../codecs/open.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { DataRecord } from '../../model/document.js';
import type { Verdict } from '../../model/report.js';
import { optionalText } from '../../model/values.js';
import type { Partner } from '../config/config.js';
import type { Route } from '../config/routes.js';
import { fits } from '../patterns.js';
import { marketIdOf } from '../processing/rules.js';
import type { Runtime } from '../runtime.js';

/** The market id of a file's sender or recipient, if its format and header tell. */
export function partyIn(
  { definition, header }: { definition: Definition | undefined; header: DataRecord },
  side: 'sender' | 'recipient',
): string | undefined {
  const key = definition?.parties?.[side];
  return (key && optionalText(header, key)) || undefined;
}

/** The routes that name a file's sender and format. A VAN's name stands for every partner on it. */
export function routesFor({ config }: Runtime, sender: Partner, definition: Definition | undefined): Route[] {
  return config.routes.filter(
    ({ from, format }) =>
      (!from || from.some((pattern) => fits(pattern, sender.name) || pattern === sender.via)) &&
      (!format || format.some((pattern) => definition && fits(pattern, definition.id))),
  );
}

/** A copy on the wire holds the refused records too, so by default only a file that has none is copied. */
export function takesStatus({ status: wanted, as, layout }: Route, status: Verdict['status']): boolean {
  if (wanted) return wanted.includes(status);
  return status === 'accepted' || (status === 'partial' && (as !== 'wire' || layout !== undefined));
}

/** A file goes back to its sender only on a route that names it on both sides. */
export function recipientsOn({ from, to }: Route, sender: Partner): string[] {
  return to.filter((name) => name !== sender.name || from?.includes(name));
}

/** Whether a route takes this file as our own, on its way to the market, and not as one that the market sent us. */
export function isOutward({ config, catalog }: Runtime, route: Route, sender: Partner, file: OpenFile): boolean {
  if (!file.definition || recipientsOn(route, sender).length === 0) return false;
  const { reference, leavesAs } = file.definition;
  if (reference && !leavesAs) return false;
  if (route.outward !== undefined) return route.outward;
  if (route.as !== 'wire' || route.status?.includes('accepted') === false) return false;
  const market = marketIdOf(route.layout ? catalog.get(route.layout) : file.definition);
  const ours = config.markets.get(market)?.config;
  if (!ours) return file.form !== 'wire' && !route.layout && !reference;
  const isOtherParty = (partner: Partner | undefined): boolean =>
    partner?.ids[market]?.some((id) => id !== ours.id) ?? false;
  if (ours.role !== 'participant' || isOtherParty(sender)) return false;
  if (route.preflight || route.to.some((name) => isOtherParty(config.partners.get(name)))) return true;
  if (reference) return false;
  if (file.form !== 'wire' || marketIdOf(file.definition) !== market) return true;
  return ours.id !== undefined && partyIn(file, 'sender') === ours.id;
}
