import type { Gateway, GatewayOptions } from './gateway/gateway.js';

export type { Form } from './codecs/forms/form.js';
export type { Input } from './library/input.js';
export type { Options } from './library/options.js';
export { type ReadDocument, type ReadOptions, read } from './library/read.js';
export type { FormatId, HeaderOf, RecordOf } from './library/record-types.js';
export { RefusedError } from './library/refused.js';
export { validate } from './library/validate.js';
export { type NewDocument, type WriteOptions, type WrittenFile, write } from './library/write.js';
export { UsageError } from './model/errors.js';
export type { Finding } from './model/finding.js';
export type { Report } from './model/report.js';
export { bytesSource, fileSource, type Source } from './model/source.js';
export type { Gateway, GatewayOptions };

/** Opens the gateway of a home. Only this loads the database and the markets' rules. */
export async function openGateway(home: string, options?: GatewayOptions): Promise<Gateway> {
  return (await import('./gateway/gateway.js')).Gateway.open(home, options);
}
