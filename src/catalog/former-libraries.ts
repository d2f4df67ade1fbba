import { once } from "../collections.ts";
import type { FormerLibrary } from "./catalog.ts";
import { readData } from "./data-format.ts";
import { libraryOf } from "./names.ts";

/** From Ruby's release notes: the libraries that a version removed, and that live on as gems. */
const REMOVED: Record<string, string[]> = {
  "2.0": ["iconv", "syck"],
  "2.1": ["curses"],
  "2.3": ["net/telnet"],
  "2.4": ["tk", "xmlrpc"],
  "2.5": ["mathn"],
  "2.7": ["cmath", "e2mmap", "scanf", "shell", "sync", "thwait"],
  "3.0": ["sdbm", "webrick"],
  "3.1": ["dbm", "gdbm", "tracer"],
};

const CGI: FormerLibrary = { name: "cgi", since: "4.0" };
/** On Ruby 4.0, `cgi` and `cgi/util` load only `cgi/escape`, and the library's other files are gone. */
const CGI_ESCAPES = { constant: "CGI", members: /^((un)?escape\w*|h|Escape(Ext)?)$/ };

const libraries = once(() => {
  const removed = Object.entries(REMOVED).flatMap(([since, features]) =>
    features.map((feature) => [feature, { name: feature.replace("/", "-"), since }] as const),
  );
  return new Map([...removed, ["cgi", CGI], ...Object.entries(readData("stdlib").bundledGems)]);
});

export function formerLibraryOf(feature: string): FormerLibrary | undefined {
  if (feature === "cgi/escape") return undefined;
  if (feature === "cgi" || feature === "cgi/util") return { ...CGI, kept: CGI_ESCAPES };
  return libraries().get(libraryOf(feature));
}
