import { parseMethod } from "../../src/catalog/names.ts";
import { mainFile, observeFeatures, type Observation } from "./observation.ts";
import type { Ruby } from "./ruby.ts";

/** The features that load, by name. */
export type Survey = Map<string, Observation>;

/** A feature that does not load alone is tried again after `prerequisite`, and then counts as loading it. */
export async function survey(ruby: Ruby, names: Iterable<string>, prerequisite?: string): Promise<Survey> {
  const found: Survey = new Map();
  const failed: string[] = [];
  for (const name of names) {
    const observation = await observe(ruby, name, prerequisite);
    if (observation) found.set(name, observation);
    else failed.push(name);
  }
  for (const [name, observation] of found) {
    const guesses = constMissingGuesses(observation, found);
    if (guesses.length > 0) found.set(name, (await observe(ruby, name, prerequisite, guesses)) ?? observation);
  }
  console.log(`Ruby ${ruby.version}: ${found.size} features load. These do not: ${failed.join(" ") || "none"}`);
  return found;
}

async function observe(
  ruby: Ruby,
  name: string,
  prerequisite: string | undefined,
  guesses: string[] = [],
): Promise<Observation | undefined> {
  const alone = await observeFeatures(ruby, [name], guesses);
  if (!alone.error) return alone;
  if (!prerequisite) return undefined;
  const after = await observeFeatures(ruby, [prerequisite, name], guesses);
  // If the prerequisite has already loaded it, we cannot tell which of the two defines what.
  return mainFile(after)?.endsWith(`/${name}.rb`) ? after : undefined;
}

/**
 * The names that `const_missing` accepts cannot be listed, so we try those that other features define in the same
 * module.
 */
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
