import { parseMethod, UNIVERSAL_OWNERS } from "../../src/catalog/names.ts";
import type { Share } from "./share.ts";
import type { Observation } from "./observation.ts";

/** The method names that classes define themselves, so that a call on an unknown receiver does not imply a require. */
export function commonMethodNames(core: Observation, shares: Map<string, Share>): string[] {
  const added = [...shares.values()].flatMap((share) => share.methods.filter((key) => !share.ownMethods.has(key)));
  const addedAnywhere = new Set(added.map((key) => parseMethod(key).name));
  const addedBroadly = new Set(
    added
      .map(parseMethod)
      .flatMap(({ owner, name, singleton }) => (!singleton && UNIVERSAL_OWNERS.includes(owner) ? name : [])),
  );
  // `Set#to_set` merely overrides an addition, and `Shellwords.shellescape` is called on a known receiver.
  const repeatsAddition = (key: string, onClass: boolean): boolean => {
    const { name, singleton } = parseMethod(key);
    return (onClass && !singleton ? addedBroadly : addedAnywhere).has(name);
  };
  const isOfInterpreter = (file: string): boolean => !file.startsWith("/");

  return [
    ...[...core.methods].filter(([key, file]) => isOfInterpreter(file) || !repeatsAddition(key, false)),
    ...[...shares.values()].flatMap((share) =>
      [...share.ownMethods].filter(([key, onClass]) => !repeatsAddition(key, onClass)),
    ),
  ].map(([key]) => parseMethod(key).name);
}
