import type { Definition } from '../schema/definition.js';
import type { YamlFile } from '../yaml-file.js';

/** Gives a format that mixes others their definitions, which a user may have replaced. */
export function withMembers(definition: Definition, file: YamlFile, all: Definition[]): Definition {
  if (definition.codec !== 'edifact' || !definition.mixes) return definition;
  const members = definition.mixes.map((id, index) => {
    const member = all.find((other) => other.id === id);
    if (member?.codec === 'edifact' && !member.mixes) return { ...member, sample: undefined };
    throw file.mistake(['mixes', index], `"${id}" is no EDIFACT format of one kind of message`);
  });
  return { ...definition, members };
}
