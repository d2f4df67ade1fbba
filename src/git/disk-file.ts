import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { FileTooLarge, type TreeFile } from "./revision.ts";

const CHUNK_BYTES = 8 * 2 ** 20;

/** A file of the working tree that differs from the index. It is not opened until its id or its bytes are asked for. */
export class DiskFile implements TreeFile {
  untracked = false;
  private id?: string;
  /** Read once, so that the id and the bytes agree even if an editor saves meanwhile. */
  private content?: Buffer;

  private constructor(
    private readonly location: string,
    private readonly stats: fs.Stats,
    private readonly hashName: string,
  ) {}

  /** `undefined` if there is no file or symbolic link there, or if a folder on the way is a symbolic link. */
  static at(root: string, file: string, hashName: string): DiskFile | undefined {
    const location = path.join(root, file);
    const stats = statsOf(location);
    if (!stats?.isFile() && !stats?.isSymbolicLink()) return undefined;
    return new DiskFile(location, stats, hashName);
  }

  get type(): TreeFile["type"] {
    if (this.stats.isSymbolicLink()) return "symlink";
    return this.stats.mode & 0o100 ? "executable" : "file";
  }

  get blob(): string {
    return (this.id ??= this.hash());
  }

  read(file: string, maxBytes: number): Buffer {
    if (this.stats.size > maxBytes) throw new FileTooLarge(file, this.stats.size);
    return this.bytes();
  }

  private bytes(): Buffer {
    return (this.content ??=
      this.type === "symlink" ? fs.readlinkSync(this.location, "buffer") : fs.readFileSync(this.location));
  }

  private hash(): string {
    const hash = createHash(this.hashName);
    if (this.stats.size <= CHUNK_BYTES) {
      return hash.update(`blob ${this.bytes().length}\0`).update(this.bytes()).digest("hex");
    }
    hash.update(`blob ${this.stats.size}\0`);
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const descriptor = fs.openSync(this.location, "r");
    try {
      for (let length; (length = fs.readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, length));
    } finally {
      fs.closeSync(descriptor);
    }
    return hash.digest("hex");
  }
}

function statsOf(location: string): fs.Stats | undefined {
  const folder = path.dirname(location);
  try {
    return fs.realpathSync(folder) === folder ? fs.lstatSync(location) : undefined;
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}
