import path from "node:path";
import { createGunzip, gunzipSync } from "node:zlib";
import { Parser } from "tar/parse";
import { contentsInMemory } from "./contents.ts";
import { isWorthKeeping, MAX_FILES, MAX_METADATA_BYTES, MAX_UNPACKED_BYTES, megabytes } from "./limits.ts";
import { readMetadata } from "./metadata.ts";
import { GemProblem, leavesFolder, type OpenedGem, type Release } from "./release.ts";

interface Unpacked {
  /** A file whose bytes were not kept has only its size. */
  files: Map<string, Buffer | number>;
  /** From a link to the path of its target. */
  links: Map<string, string>;
}

const DAMAGED = "has a damaged archive";

/** Reads a `.gem`, which is a tar of `metadata.gz` and `data.tar.gz`. Nothing of it is written to disk. */
export async function unpackGem(archive: Buffer): Promise<OpenedGem & Pick<Release, "name" | "version">> {
  try {
    const { files: parts } = await untar([archive], () => true);
    const [metadata, data] = [parts.get("metadata.gz"), parts.get("data.tar.gz")];
    if (!Buffer.isBuffer(metadata) || !Buffer.isBuffer(data)) throw new GemProblem(DAMAGED);

    const specification = readMetadata(gunzipSync(metadata, { maxOutputLength: MAX_METADATA_BYTES }).toString());
    const { files, links } = await untar(createGunzip({ chunkSize: 2 ** 18 }).end(data), isWorthKeeping);
    for (const [link, target] of links) {
      const bytes = files.get(target);
      if (bytes !== undefined) files.set(link, bytes);
    }
    return { ...specification, contents: contentsInMemory(files) };
  } catch (error) {
    throw error instanceof GemProblem ? error : new GemProblem(DAMAGED, { cause: error });
  }
}

async function untar(
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>,
  keeps: (file: string, size: number) => boolean,
): Promise<Unpacked> {
  const unpacked: Unpacked = { files: new Map(), links: new Map() };
  let [entries, bytes] = [0, 0];

  // The parser is synchronous, so errors from it and from this callback are thrown by `write` and `end`. It would also
  // unzip a nested archive by itself, which would bypass the size limit below. A ratio of 1 prevents that.
  const parser = new Parser({
    strict: true,
    maxDecompressionRatio: 1,
    onReadEntry(entry) {
      if (++entries > MAX_FILES) throw new GemProblem(`has more than ${MAX_FILES.toLocaleString("en")} files`);
      const file = path.posix.normalize(entry.path);
      if (leavesFolder(file)) throw new GemProblem("has a file outside its own folder");

      const isFile = entry.type === "File" || entry.type === "OldFile";
      if (isFile && keeps(file, entry.size)) {
        const pieces: Buffer[] = [];
        entry.on("end", () => unpacked.files.set(file, Buffer.concat(pieces)));
        entry.on("data", (piece) => pieces.push(piece));
      } else if (isFile) {
        unpacked.files.set(file, entry.size);
      } else if (entry.type === "SymbolicLink" && entry.linkpath && !path.posix.isAbsolute(entry.linkpath)) {
        unpacked.links.set(file, path.posix.join(file, "..", entry.linkpath));
      }
      entry.resume();
    },
  });

  // The parser would hold on to all that follows the end of the archive.
  const seen = { end: false };
  parser.on("eof", () => (seen.end = true));
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > MAX_UNPACKED_BYTES) throw new GemProblem(`unpacks to more than ${megabytes(MAX_UNPACKED_BYTES)}`);
    if (!seen.end) parser.write(chunk);
  }
  parser.end();
  return unpacked;
}
