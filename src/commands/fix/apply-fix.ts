import fs from "node:fs";
import path from "node:path";
import type { Fix } from "../../checks/finding.ts";
import { UserError } from "../../user-error.ts";
import { editLine } from "./edit-line.ts";

/** Edits a file of the working tree, provided that it still is what was analysed. */
export function applyFix(location: string, analysed: Buffer, fix: Fix): void {
  if (fs.realpathSync(location) !== location) throw new UserError("it is reached through a symbolic link");
  fs.accessSync(location, fs.constants.W_OK);

  const source = fs.readFileSync(location);
  // Git may hold with LF what it checks out with CRLF.
  const [now, then] = [source, analysed].map((bytes) => bytes.toString("latin1").replaceAll("\r\n", "\n"));
  if (now !== then) throw new UserError("the file on disk is not the one that was analysed");
  replace(location, editLine(source, fix));
}

/** A full disk or an interruption leaves the old file whole. */
function replace(location: string, content: Buffer): void {
  const { mode, uid, gid } = fs.statSync(location);
  const draft = path.join(path.dirname(location), `.require-diff-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", mode });
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, location);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
