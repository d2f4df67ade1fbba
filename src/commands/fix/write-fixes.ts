import fs from "node:fs";
import path from "node:path";
import type { Fix } from "../../checks/finding.ts";
import { editLines } from "../../compare/fixes/edit-lines.ts";
import { UserError } from "../../user-error.ts";

/** Why a file of the working tree must not be edited, if there is a reason. */
export function whyNotWrite(location: string, analysed: Buffer): string | undefined {
  try {
    if (fs.realpathSync(location) !== location) return "the file is reached through a symbolic link";
    for (const each of [location, path.dirname(location)]) fs.accessSync(each, fs.constants.W_OK);
    // Git may store a file with LF and check it out with CRLF.
    const [now, then] = [fs.readFileSync(location), analysed].map((bytes) =>
      bytes.toString("latin1").replaceAll("\r\n", "\n"),
    );
    return now === then ? undefined : "the file on disk is not the one that was analysed";
  } catch (error) {
    if (error instanceof Error && "syscall" in error) return `the file cannot be written (${error.message})`;
    throw error;
  }
}

/** Writes a new file and renames it over the old one, so a full disk or an interruption leaves the old file whole. */
export function writeFixes(location: string, analysed: Buffer, fixes: readonly Fix[]): void {
  // The analysis takes a while, and an editor may have saved the file meanwhile.
  const reason = whyNotWrite(location, analysed);
  if (reason !== undefined) throw new UserError(`Stopped before editing ${location}: ${reason}. Run --fix again.`);

  const { mode, uid, gid } = fs.statSync(location);
  const draft = path.join(path.dirname(location), `.require-diff-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, editLines(fs.readFileSync(location), fixes), { flag: "wx", mode });
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, location);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
