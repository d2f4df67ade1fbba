import { isUtf8 } from "node:buffer";
import type { Fix } from "../../checks/finding.ts";
import { UserError } from "../../user-error.ts";

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;
const OTHER_ENCODING = /^\s*#.*coding\s*[:=]\s*(?!utf-?8)\w/i;

/** Applies a fix to a file's bytes, and leaves every other byte as it was. */
export function editLine(source: Buffer, fix: Fix): Buffer {
  // Latin-1 maps bytes to characters one to one, and in no encoding that Ruby reads is a newline part of a character.
  const text = source.toString("latin1");
  const mark = BYTE_ORDER_MARK.exec(text)?.[0] ?? "";
  const lines = text.slice(mark.length).split(/(?<=\n)/);
  const index = fix.line - 1;

  if (fix.action === "delete") {
    const isParagraph = (index === 0 || isBlank(lines[index - 1])) && isBlank(lines[index + 1]);
    lines.splice(index, isParagraph ? 2 : 1);
  } else {
    const added = Buffer.from(fix.text).toString("latin1");
    if (added !== fix.text && (!isUtf8(source) || lines.slice(0, 2).some((line) => OTHER_ENCODING.test(line)))) {
      throw new UserError("the new line is not ASCII, and the file is not UTF-8");
    }
    const lineEnd = /\r?\n/.exec(lines[index] ?? "")?.[0] ?? /\r?\n/.exec(text)?.[0] ?? "\n";
    const followsOpenLine = index >= lines.length && /[^\n]$/.test(lines.at(-1) ?? "");
    lines.splice(index, 0, followsOpenLine ? lineEnd + added : added + lineEnd);
  }
  return Buffer.from(mark + lines.join(""), "latin1");
}

function isBlank(line: string | undefined): boolean {
  return line === "\n" || line === "\r\n";
}
