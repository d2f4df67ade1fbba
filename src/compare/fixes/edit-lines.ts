import { isUtf8 } from "node:buffer";
import type { Fix } from "../../checks/finding.ts";

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;
const OTHER_ENCODING = /^\s*#.*coding\s*[:=]\s*(?!utf-?8)\w/i;

/** A fix is written in UTF-8, so a file in another encoding can only take ASCII. */
export function fitsEncoding(source: Buffer, fix: Fix): boolean {
  if (fix.action === "delete" || Buffer.byteLength(fix.text) === fix.text.length) return true;
  const firstLines = source.toString("latin1").split("\n", 2);
  return isUtf8(source) && !firstLines.some((line) => OTHER_ENCODING.test(line));
}

/** Applies fixes, whose line numbers all refer to `source`. Every other byte stays as it was. */
export function editLines(source: Buffer, fixes: readonly Fix[]): Buffer {
  // Latin-1 maps bytes to characters one to one, and in no encoding that Ruby reads is a newline part of a character.
  const text = source.toString("latin1");
  const mark = BYTE_ORDER_MARK.exec(text)?.[0] ?? "";
  const lines = text.slice(mark.length).split(/(?<=\n)/);
  const lineEnd = (line: string): string => /\r?\n/.exec(line)?.[0] ?? /\r?\n/.exec(text)?.[0] ?? "\n";
  const deleted = new Set(fixes.filter(({ action }) => action === "delete").map(({ line }) => line));

  const edited: string[] = [];
  let followsDeletion = false;
  for (const [index, line] of lines.entries()) {
    const added = linesToInsert(fixes, index + 1);
    edited.push(...added.map((each) => Buffer.from(each).toString("latin1") + lineEnd(line)));
    // When a whole paragraph is deleted, one of the blank lines around it goes too.
    const isSpare = followsDeletion && isBlank(line) && (edited.length === 0 || isBlank(edited.at(-1)));
    followsDeletion = deleted.has(index + 1);
    if (!followsDeletion && !isSpare) edited.push(line);
  }
  return Buffer.from(mark + edited.join(""), "latin1");
}

/** Requires that go to the same place share the blank lines that set them apart from the code. */
function linesToInsert(fixes: readonly Fix[], line: number): string[] {
  const texts = fixes.flatMap((fix) => (fix.action === "insert" && fix.line === line ? fix.text : []));
  const statements = new Set(texts.map((text) => text.replaceAll("\n", "")).sort());
  const blankIf = (isWanted: boolean): string[] => (isWanted ? [""] : []);
  return [
    ...blankIf(texts.some((text) => text.startsWith("\n"))),
    ...statements,
    ...blankIf(texts.some((text) => text.endsWith("\n"))),
  ];
}

function isBlank(line: string | undefined): boolean {
  return line === "\n" || line === "\r\n";
}
