import type { Definition } from '../formats/schema/definition.js';
import type { Codec } from './codec.js';

const compiled = new WeakMap<Definition, Promise<Codec>>();

async function compile(definition: Definition): Promise<Codec> {
  switch (definition.codec) {
    case 'delimited':
      return (await import('./delimited/codec.js')).delimitedCodec(definition);
    case 'fixed-width':
      return (await import('./fixed-width/codec.js')).fixedWidthCodec(definition);
    case 'edifact':
      return (await import('./edifact/codec.js')).edifactCodec(definition);
    case 'xml':
      return (await import('./xml/codec.js')).xmlCodec(definition);
  }
}

/** A definition's reader and writer. Each codec is loaded when it is first needed. */
export function codecOf(definition: Definition): Promise<Codec> {
  const codec = compiled.get(definition) ?? compile(definition);
  compiled.set(definition, codec);
  return codec;
}
