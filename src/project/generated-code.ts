import picomatch from "picomatch";
import type { Revision } from "../git/revision.ts";
import { baseName, folderOf, isWithin, relativeTo } from "./paths.ts";
import { readSmallText } from "./small-text.ts";
import type { Sources } from "./sources.ts";

interface Attribute {
  folder: string;
  matches: (path: string) => boolean;
  isSet: boolean;
}

/** Tells whether a tool wrote a file, by `linguist-generated` in `.gitattributes` or else by the file's header. */
export async function findGeneratedCode(revision: Revision, sources: Sources): Promise<(file: string) => boolean> {
  // A deeper file overrides the ones above it, and a later line an earlier one.
  const files = [...revision.files.keys()].filter((file) => baseName(file) === ".gitattributes");
  files.sort((a, b) => a.length - b.length);
  const lists = files.map(async (file) => attributesIn(folderOf(file), (await readSmallText(revision, file)) ?? ""));
  const attributes = (await Promise.all(lists)).flat();
  return (file) =>
    attributes.findLast(({ folder, matches }) => isWithin(folder, file) && matches(relativeTo(folder, file)))?.isSet ??
    sources.get(file)?.generated === true;
}

function attributesIn(folder: string, text: string): Attribute[] {
  return text.split("\n").flatMap((line) => {
    const [pattern = "", ...settings] = line.trim().split(/\s+/);
    const setting = settings.findLast((each) => /^[-!]?linguist-generated(=|$)/.test(each));
    if (setting === undefined || /^(#|\/$)/.test(pattern)) return [];
    const options = { dot: true, basename: !pattern.includes("/"), nobrace: true, noextglob: true, nonegate: true };
    return { folder, matches: picomatch(pattern.replace(/^\//, ""), options), isSet: !/^[-!]|=false$/.test(setting) };
  });
}
