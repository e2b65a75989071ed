import { Unreadable } from '../../model/finding.js';
import { INTAKE } from '../findings.js';

const AS_TABLE = 'Save it as xlsx or CSV, without a password';
const AS_UTF8 = 'Save it as UTF-8';
const AS_ZIP = 'Pack it as zip, gzip or bzip2';

/** Files that people send and that we do not read, each known by the bytes at an offset. */
const SIGNATURES: [offset: number, bytes: string, what: string, advice: string][] = [
  [0, '\xd0\xcf\x11\xe0', 'an old or encrypted Office document', AS_TABLE],
  [0, '%PDF-', 'a PDF', 'Send the data file that it was printed from'],
  [0, "7z\xbc\xaf'\x1c", 'a 7-Zip archive', AS_ZIP],
  [0, 'Rar!\x1a\x07', 'a RAR archive', AS_ZIP],
  [0, '\xfd7zXZ\0', 'an xz archive', AS_ZIP],
  [0, '\x28\xb5\x2f\xfd', 'a Zstandard archive', AS_ZIP],
  [0, '-----BEGIN PGP ', 'signed or encrypted with PGP', 'Decrypt it first'],
  [0, '\xff\xfe\0\0', 'UTF-32 text', AS_UTF8],
  [0, '\0\0\xfe\xff', 'UTF-32 text', AS_UTF8],
  [256, '\0ustar', 'a tar archive', AS_ZIP],
];

export const SIGNATURE_SIZE = 512;

export function refuseForeign(head: Buffer): void {
  const text = head.toString('latin1');
  const [, , what, advice] = SIGNATURES.find(([offset, bytes]) => text.startsWith(bytes, offset)) ?? [];
  if (what) throw new Unreadable(INTAKE.foreignFile, `The file is ${what}, which gridpost does not read. ${advice}.`);
}
