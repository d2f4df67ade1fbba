import { createHash } from "node:crypto";
import { remember } from "../collections.ts";
import { GemProblem, type OpenedGem, type Release } from "./release.ts";

export interface OpenedArchive extends OpenedGem, Release {
  checksum: string;
}

/** Opens `.gem` files. The same bytes are unpacked once, wherever they come from. */
export class Archives {
  private readonly opened = new Map<string, Promise<OpenedArchive>>();

  open(bytes: Buffer): Promise<OpenedArchive> {
    const checksum = createHash("sha256").update(bytes).digest("hex");
    return remember(this.opened, checksum, () => unpack(bytes, checksum));
  }
}

/** Why an archive is not the release that was asked for. Undefined if it is that release. */
export function mismatchOf(archive: OpenedArchive, { name, version, checksum }: Release): GemProblem | undefined {
  if (checksum !== undefined && checksum !== archive.checksum) return new GemProblem("does not match its checksum");
  if (name !== archive.name || version !== archive.version) return new GemProblem("has the archive of another gem");
  return undefined;
}

async function unpack(bytes: Buffer, checksum: string): Promise<OpenedArchive> {
  const { unpackGem } = await import("./unpack.ts");
  return { ...(await unpackGem(bytes)), checksum };
}
