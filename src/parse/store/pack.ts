import { createHash } from "node:crypto";
import fs from "node:fs";

// A pack is one file of many records: the index's length in 4 bytes, the index as JSON, then the records in its order.
type IndexRow = [key: string, length: number, checksum: string];

interface RecordPosition {
  start: number;
  length: number;
  checksum: string;
}

const HEADER_BYTES = 4;

export function packOf(records: ReadonlyMap<string, Buffer>): Buffer[] {
  const rows = [...records].map(([key, record]): IndexRow => [key, record.length, checksumOf(key, record)]);
  const index = Buffer.from(JSON.stringify(rows));
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(index.length);
  return [header, index, ...records.values()];
}

/** A pack on disk. It may be damaged, or another run may delete it at any moment: then it holds less, or nothing. */
export class CachePack {
  private places: Map<string, RecordPosition> | undefined;

  constructor(readonly file: string) {}

  /** The intact records that it has under any of these keys. */
  read(keys: ReadonlySet<string>): Map<string, Buffer> {
    try {
      const places = (this.places ??= this.readIndex());
      const wanted = [...keys].flatMap((key) => {
        const place = places.get(key);
        return place ? [{ key, ...place }] : [];
      });
      if (wanted.length === 0) return new Map();

      const first = wanted.reduce((least, { start }) => Math.min(least, start), Infinity);
      const end = wanted.reduce((most, { start, length }) => Math.max(most, start + length), 0);
      const span = this.bytes(first, end);
      const records = new Map<string, Buffer>();
      for (const { key, start, length, checksum } of wanted) {
        const record = span.subarray(start - first, start - first + length);
        if (checksumOf(key, record) === checksum) records.set(key, record);
      }
      return records;
    } catch {
      this.places = new Map();
      return new Map();
    }
  }

  private readIndex(): Map<string, RecordPosition> {
    let start = HEADER_BYTES + this.bytes(0, HEADER_BYTES).readUInt32LE();
    const places = new Map<string, RecordPosition>();
    for (const [key, length, checksum] of JSON.parse(this.bytes(HEADER_BYTES, start).toString()) as IndexRow[]) {
      places.set(key, { start, length, checksum });
      start += length;
    }
    return places;
  }

  private bytes(start: number, end: number): Buffer {
    const descriptor = fs.openSync(this.file, "r");
    try {
      const buffer = Buffer.allocUnsafe(Math.min(end, fs.fstatSync(descriptor).size) - start);
      return buffer.subarray(0, fs.readSync(descriptor, buffer, 0, buffer.length, start));
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

/** The key is included, so that a damaged index cannot give one file the facts of another. */
function checksumOf(key: string, record: Buffer): string {
  return createHash("sha1").update(key).update(record).digest("base64").slice(0, 12);
}
