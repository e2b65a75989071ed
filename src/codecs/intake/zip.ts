import { isUtf8 } from 'node:buffer';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { baseNameOf } from '../../formats/file-names.js';
import { codeOf, messageOf, UsageError } from '../../model/errors.js';
import { quoted, Unreadable } from '../../model/finding.js';
import { DEFAULT_LIMITS, type Limits } from '../../model/limits.js';
import { bytesOf, CHUNK_SIZE, renamed, type Source } from '../../model/source.js';
import { INTAKE } from '../findings.js';
import { damaged, truncated } from './archive-faults.js';
import { inflated } from './gzip.js';
import { pastLimit } from './limits.js';
import { Ranges, sizeOf } from './ranges.js';

const STORED = 0;
const DEFLATED = 8;
const UTF8_NAME = 0x800;

class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly ranges: Ranges) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    bytesOf(this.ranges.read(position, position + length)).then(
      (bytes) => done(null, bytes.copy(buffer, offset)),
      done,
    );
  }
}

/** Turns yauzl's complaints into findings. A fault of the disk or the ledger is not the file's, and passes. */
function refuse(error: unknown): never {
  if (error instanceof Unreadable || error instanceof UsageError) throw error;
  if (codeOf(error) !== undefined && !(error instanceof RangeError)) throw error;
  throw /signature not found|unexpected EOF/i.test(messageOf(error))
    ? truncated('zip')
    : damaged('zip', messageOf(error));
}

function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  // Many packers write UTF-8 names without saying so.
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_NAME : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function* contentOf(zip: ZipFile, entry: Entry, ranges: Ranges): AsyncIterable<Buffer> {
  const path = quoted(pathOf(entry));
  if (entry.isEncrypted()) {
    throw new Unreadable(INTAKE.badArchive, `${path} is encrypted. Pack it again without a password.`);
  }
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    const message = `${path} is packed by method ${entry.compressionMethod}. Pack it again with the usual one, Deflate.`;
    throw new Unreadable(INTAKE.badArchive, message);
  }
  const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true }).catch(refuse);
  const packed = ranges.read(fileDataStart, fileDataStart + entry.compressedSize);
  const stored = entry.compressionMethod === STORED || entry.compressedSize === 0;
  let size = 0;
  let checksum = 0;
  for await (const chunk of stored ? packed : inflated(packed, createInflateRaw({ chunkSize: CHUNK_SIZE }), 'zip')) {
    size += chunk.length;
    if (size > entry.uncompressedSize) break;
    checksum = chunk.length > 0 ? crc32(chunk, checksum) : checksum;
    yield chunk;
  }
  if (size !== entry.uncompressedSize || checksum !== entry.crc32) throw damaged('zip', `${path} fails its checksum`);
}

/** Everything in a zip, each under its whole path. */
export async function entriesInZip(source: Source, limits: Limits): Promise<Source[]> {
  const ranges = new Ranges(source);
  const options = { autoClose: false, decodeStrings: false };
  const size = await sizeOf(source);
  const entries: Source[] = [];
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(new SourceReader(ranges), size, options);
    let files = 0;
    for await (const entry of zip.eachEntry()) {
      const name = pathOf(entry);
      if (isClutter(name)) continue;
      if (++files > limits.archiveMembers) throw pastLimit('archiveMembers', limits);
      entries.push({ name, size: entry.uncompressedSize, open: () => contentOf(zip, entry, ranges) });
    }
  } catch (error) {
    refuse(error);
  }
  const unpacked = entries.reduce((total, entry) => total + (entry.size ?? 0), 0);
  if (unpacked > limits.unpackedSize) throw pastLimit('unpackedSize', limits);
  return entries;
}

/** Folders, and what a desktop adds to them. */
function isClutter(path: string): boolean {
  return /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|$)/.test(path);
}

function isOffice(entries: Source[]): boolean {
  return entries.some(({ name }) => name === '[Content_Types].xml' || name === 'META-INF/manifest.xml');
}

/** A workbook or another office document, which is a zip inside. */
export async function isOfficeFile(source: Source): Promise<boolean> {
  try {
    return isOffice(await entriesInZip(source, DEFAULT_LIMITS));
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}

/** The files in a zip under their base names, or nothing when it is an office document. */
export async function filesInZip(source: Source, limits: Limits): Promise<Source[] | undefined> {
  if (await isOfficeFile(source)) return undefined;
  const entries = await entriesInZip(source, limits);
  if (entries.length === 0) throw new Unreadable(INTAKE.empty, 'The zip archive is empty: it holds no files.');
  return entries.map((entry) => renamed(entry, baseNameOf(entry.name) ?? source.name));
}
