const MIB = 1024 * 1024;

export const DEFAULT_LIMITS = {
  /** Bytes in a file as it arrives. */
  fileSize: 2048 * MIB,
  /** Bytes that one archive may unpack to, all members together. */
  unpackedSize: 4096 * MIB,
  /** Bytes that a workbook may unpack to. Its texts are held in memory. */
  workbookSize: 512 * MIB,
  archiveMembers: 10_000,
  /** Archives inside archives. */
  archiveDepth: 3,
  /** Characters in a line or a CSV record. */
  lineLength: MIB,
  /** Characters in an EDIFACT segment. */
  segmentLength: 65_536,
  /** Characters in one record of XML, JSON or EDIFACT. */
  recordSize: 16 * MIB,
  /** Levels of nesting in XML or JSON. */
  xmlDepth: 64,
  /** Errors kept for one file, and as many warnings. */
  findings: 1000,
};

export type Limits = typeof DEFAULT_LIMITS;
