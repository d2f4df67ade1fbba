import type { Idioms } from "../../idioms/idiom.ts";
import { yieldTo } from "../../replay/dispatch.ts";
import type { Run } from "../../replay/run.ts";
import { RubyObject, textOf } from "../../ruby/values.ts";
import { noteSetting } from "../zeitwerk.ts";

class Inflections extends RubyObject {
  readonly className = "ActiveSupport::Inflector::Inflections";
  /** By their spelling in lower case. */
  readonly acronyms = new Map<string, string>();
  hasUnknownAcronym = false;
}

export const INFLECTIONS: Idioms = {
  "ActiveSupport::Inflector.inflections": (site) => {
    const inflections = site.run.stateOf(Inflections);
    yieldTo(site, [inflections]);
    return inflections;
  },
  "ActiveSupport::Inflector::Inflections#acronym": (site) => {
    const { run, args } = site;
    noteSetting(site);
    const [inflections, word] = [run.stateOf(Inflections), textOf(args[0])];
    if (word === undefined) inflections.hasUnknownAcronym = true;
    else inflections.acronyms.set(word.toLowerCase(), word);
    return undefined;
  },
};

/** `"csv_export".camelize`, with the acronyms that the process has declared so far. Undefined if one is computed. */
export function camelizeWithAcronyms(run: Run, name: string): string | undefined {
  const { acronyms, hasUnknownAcronym } = run.stateOf(Inflections);
  const capitalize = (word: string): string =>
    acronyms.get(word) ?? word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  if (hasUnknownAcronym) return undefined;
  return name.replace(/^[a-z\d]*/, capitalize).replace(/_([a-z\d]*)/gi, (_, word: string) => capitalize(word));
}
