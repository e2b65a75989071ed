import { optionalText } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';
import type { Reception } from '../../market.js';
import type { SimelContext } from '../config.js';
import { FILE } from '../findings.js';
import { matchAnswer } from '../outbound/answers.js';
import { mayActFor } from '../participants/delegations.js';
import { answerer } from './answers.js';
import { holdToFullLists } from './code-lists.js';
import { fileLoadedAs, noteLoaded } from './store.js';

type FileCheck = (file: IncomingFile, context: SimelContext) => void | Promise<void>;

function nameIsTaken({ definition, wellNamed, handled, findings }: IncomingFile): void {
  if (!definition || (wellNamed && handled)) return;
  const message = handled
    ? `The name must have the form ${definition.names?.[0]}. Rename the file and send it again.`
    : `The concentrator does not take ${definition.id} files. Check whom the file is for.`;
  findings.file(FILE.wrongName, message);
}

async function senderIsNamed(file: IncomingFile, { ledger }: SimelContext): Promise<void> {
  const { definition, header, sender, findings, receivedAt } = file;
  const named = definition?.parties?.sender && optionalText(header, definition.parties.sender);
  if (!named || (await mayActFor(ledger, sender, named, receivedAt))) return;
  const who = sender.parties.join(' or ') || 'no SIMEL participant';
  findings.file(
    FILE.wrongSender,
    `The name gives participant ${named}, but ${sender.partner} is ${who}. Only ${named} or its delegate may send it.`,
  );
}

async function nameIsNew({ id, name, findings }: IncomingFile, { ledger }: SimelContext): Promise<void> {
  const earlier = await fileLoadedAs(ledger, name);
  if (earlier === undefined || earlier === id) return;
  findings.file(
    FILE.alreadyReceived,
    `File ${earlier} was loaded under this name. Send this one with the next version number.`,
  );
}

const FILE_CHECKS: FileCheck[] = [nameIsTaken, senderIsNamed, nameIsNew];

/** What a participant loads is the concentrator's word, so it takes that from no one else. */
function asParticipant(file: IncomingFile, context: SimelContext): Reception {
  const { sender, handled, findings } = file;
  const { operator = sender.partner } = context.config;
  return {
    admit(apply) {
      if (handled && !sender.staff && sender.partner !== operator) {
        findings.file(
          FILE.wrongSender,
          `Only the concentrator, partner ${operator}, sends this file. Ask ${sender.partner} why it did.`,
        );
      }
      return apply();
    },
    answer: () => matchAnswer(file, context),
  };
}

/** The concentrator checks each file's name and sender, and answers it. A participant only matches the answers. */
export function receive(file: IncomingFile, context: SimelContext): Reception {
  if (context.config.role === 'participant') return asParticipant(file, context);
  return {
    async admit(apply) {
      for (const check of FILE_CHECKS) if (!file.findings.refusesFile) await check(file, context);
      // Undone with the rest if nothing is loaded, so a refused file may come again under its name.
      if (!file.findings.refusesFile) await noteLoaded(context.ledger, file.name, file.id, context.now);
      await holdToFullLists(file, context.ledger);
      await apply();
    },
    answer: answerer(file, context),
  };
}
