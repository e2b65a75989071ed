import type { OpenFile } from '../../codecs/open.js';
import type { Findings } from '../../model/findings.js';
import { type Config, carriedBy, type Partner } from '../config/config.js';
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
