import { isUtf8 } from "node:buffer";

/** A string literal that interpolates nothing and stays on one line. */
export function rubyString(text: string): string {
  const escaped = text.replace(/["\\#]/g, "\\$&").replace(/\p{Cc}/gu, (control) => `\\u{${hex(control)}}`);
  return `"${escaped}"`;
}

export function rubyArray(items: readonly string[]): string {
  return `[${items.map(rubyString).join(", ")}]`;
}

export interface Heredoc {
  /** A Ruby expression whose value is exactly the given bytes. */
  opening: string;
  /** What must follow the line that holds the expression. */
  body: string;
}

/** Text stays readable. Ruby changes or rejects carriage returns and invalid bytes, so such files use Base64. */
export function heredoc(bytes: Buffer, label: string): Heredoc {
  const text = bytes.toString("utf8");
  if (!isUtf8(bytes) || /[^\P{Cc}\n\t]/u.test(text)) {
    return {
      opening: `<<'BASE_64'.unpack1("m")`,
      body: `${bytes.toString("base64").replace(/.{1,76}/g, "$&\n")}BASE_64\n`,
    };
  }
  const lines = new Set(text.split("\n"));
  let end = label;
  for (let attempt = 2; lines.has(end); attempt++) end = `${label}_${attempt}`;
  return text.endsWith("\n")
    ? { opening: `<<'${end}'`, body: `${text}${end}\n` }
    : { opening: `<<'${end}'.chomp`, body: `${text}\n${end}\n` };
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16);
}
