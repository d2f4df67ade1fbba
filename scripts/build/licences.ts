import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** The notices of the packages from which these files come. */
export function licencesOf(files: Iterable<string>): string {
  const folders = [...files].flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = new Set([...new Set(folders)].sort().map(noticeOf));
  return `${["require-diff bundles these packages.", ...notices].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(path.join(folder, file), "utf8").replaceAll("\r\n", "\n").trim();
  const { name, version, license, author } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .sort()
    .map(read);
  if (texts.length === 0 && license === undefined)
    throw new Error(`${name} states no licence, so it cannot be bundled.`);

  const holder = typeof author === "object" ? author.name : author;
  const standIn = `The package holds no licence file.${holder === undefined ? "" : ` Its author is ${holder}.`}`;
  return [
    `${name} ${version}${license === undefined ? "" : ` (${license})`}`,
    ...(texts.length > 0 ? texts : [standIn]),
  ].join("\n\n");
}
