import type { OpenFile } from '../../codecs/open.js';
import type { Findings } from '../../model/findings.js';
import { type Config, carriedBy, type Partner, partnerOfParty } from '../config/config.js';
import type { Route } from '../config/routes.js';
import { GATEWAY } from '../findings.js';
import { partyIn } from '../routes/match.js';
import { marketIdOf } from './rules.js';

/** A format of no market's, such as a CONTRL, is taken to be of the market in which its sender has that id. */
function marketOf(own: string, sender: string | undefined, members: Partner[]): string {
  const ids = members.flatMap((member) => Object.entries(member.ids));
  if (!sender || ids.some(([market]) => market === own)) return own;
  return ids.find(([, known]) => known.includes(sender))?.[0] ?? own;
}

/**
 * The partner that sent a file which `carrier` brought. On a VAN the file itself tells; one that names no sender is
 * the VAN's own. Nothing is given for a file from a stranger, or for someone else: it is refused, and gets no answer.
 */
export function senderOf(config: Config, carrier: Partner, file: OpenFile, findings: Findings): Partner | undefined {
  const members = carriedBy(config, carrier.name);
  if (members.length === 1 || !file.definition) return carrier;
  const [from, to] = [partyIn(file, 'sender'), partyIn(file, 'recipient')];
  const market = marketOf(marketIdOf(file.definition), from, members);
  const active = config.markets.get(market);
  const us = active?.config.id;
  const sender = from ? members.find(({ ids }) => ids[market]?.includes(from)) : carrier;
  if (!sender) {
    const advice = `If it should be, give it a partner with \`via: ${carrier.name}\`, and replay the file.`;
    findings.file(GATEWAY.strangerOnVan, `The sender, ${from}, is not allowed on ${carrier.name}. ${advice}`);
  }
  const toPassOn = active?.market.relays && active.config.role === 'operator';
  const misdelivered = to && us && to !== us && !toPassOn;
  if (misdelivered) findings.file(GATEWAY.wrongRecipient, `The file is for ${to}, but our id is ${us}. Tell the VAN.`);
  return misdelivered ? undefined : sender;
}

/**
 * A participant's VAN need not list who is on it. A partner that has no id, and from which one of `routes` expects this
 * format by name, speaks for the party that the file names, unless that is us or another partner.
 */
export function asUnlistedParty(config: Config, partner: Partner, file: OpenFile, routes: Route[]): Partner {
  const party = partyIn(file, 'sender');
  if (!file.definition || !party) return partner;
  const market = marketIdOf(file.definition);
  const ours = config.markets.get(market)?.config;
  const listsNobody = Object.keys(partner.ids).length === 0 && carriedBy(config, partner.name).length === 1;
  const expected = routes.some(({ from, format }) => format && from?.includes(partner.name));
  const spokenFor = party === ours?.id || partnerOfParty(config, market, party) !== undefined;
  if (ours?.role !== 'participant' || !listsNobody || !expected || spokenFor) return partner;
  return { ...partner, ids: { [market]: [party] } };
}
