import { parseMethod } from "../../src/catalog/names.ts";
import { mainFile, observeFeature, type Observation } from "./observation.ts";
import type { Ruby } from "./ruby.ts";

/** The features that load on their own, by name. */
export type Survey = Map<string, Observation>;

export async function survey(ruby: Ruby, names: Iterable<string>): Promise<Survey> {
  const found: Survey = new Map();
  const failed: string[] = [];
  for (const name of names) {
    const observation = await observeFeature(ruby, name);
    if (observation.error) failed.push(name);
    else found.set(name, observation);
  }
  for (const [name, observation] of found) {
    const guesses = constMissingGuesses(observation, found);
    if (guesses.length > 0) found.set(name, await observeFeature(ruby, name, guesses));
  }
  console.log(`Ruby ${ruby.version}: ${found.size} features load. These do not: ${failed.join(" ") || "none"}`);
  return found;
}

/** `const_missing` cannot be asked what it knows, so it is tried on what other features define in its module. */
function constMissingGuesses(observation: Observation, all: Survey): string[] {
  const namespaces = [...observation.methods]
    .filter(([key, file]) => key.endsWith(".const_missing") && file === mainFile(observation))
    .map(([key]) => parseMethod(key).owner);
  if (namespaces.length === 0) return [];
  const defined = new Set([...all.values()].flatMap((other) => [...other.constants.keys()]));
  return [...defined]
    .filter((name) => namespaces.includes(name.replace(/::\w+$/, "")) && !observation.constants.has(name))
    .sort();
}
