import { isFeatureNamedAfter, parseMethod, UNIVERSAL_OWNERS } from "../../src/catalog/names.ts";
import { hasOwnEffect, overridesLibrary } from "./effects.ts";
import { inheritedCopies } from "./inheritance.ts";
import { mainFile, type Observation } from "./observation.ts";
import { isBare, type Share } from "./share.ts";
import type { Survey } from "./survey.ts";

/**
 * Credits each name that a process gained to the required feature, or to one of the features that it loaded. The
 * features in `settled` were credited earlier, and keep their classes even if another feature opens one first.
 */
export function attribute(survey: Survey, core: Observation, settled = new Map<string, Share>()): Map<string, Share> {
  const mainFiles = [...survey].map(([name, observation]) => ({ name, observation, file: mainFile(observation) }));
  const settledConstants = new Set([...settled.values()].flatMap((share) => share.constants));
  const shares = new Map<string, Share>();
  const umbrellas: Share[] = [];
  const copiesOf = inheritedCopies([core, ...survey.values()]);

  for (const { name, observation: seen, file } of mainFiles) {
    if (settled.has(name)) continue;
    const loaded = mainFiles.filter((other) => other.name !== name && seen.files.has(other.file ?? ""));
    // Features that load each other define the same names, so each name is credited to the file that defines it.
    const peers = loaded.filter((other) => other.observation.files.has(file ?? ""));
    const below = loaded.filter((other) => !peers.includes(other)).map((other) => other.observation);
    const peerFiles = new Set(peers.map((peer) => peer.file));
    const own = (kind: "constants" | "lazyConstants" | "methods"): string[] =>
      [...seen[kind]]
        .filter(([key, source]) => !peerFiles.has(source) && !below.some((other) => gives(other, kind, key, source)))
        .map(([key]) => key);

    const created = new Set(own("constants").filter((constant) => !settledConstants.has(constant)));
    // `cgi` is the feature of `CGI`, although `cgi/util` opens the class first.
    const namesakes = [...seen.constants.keys()].filter((constant) => isFeatureNamedAfter(name, constant));
    const isOwn = (module: string): boolean => created.has(module) || namesakes.includes(module);
    const defined = own("methods");
    const methods = defined.filter(
      (key) => !created.has(parseMethod(key).owner) && !isCopy(key, seen.methods.get(key), below),
    );
    const constants = [...new Set([...created, ...namesakes, ...own("lazyConstants")])];
    const globals = [...seen.globals].filter((global) => !below.some((other) => other.globals.has(global)));

    const builtIn = file === undefined || core.autoloads.has(name);
    const bare = isBare({ constants, globals, methods });
    const ownFiles = [...seen.files].filter(([path]) => !below.some((other) => other.files.has(path)));
    const isUmbrella = bare && ownFiles.every(([path, onlyRequires]) => onlyRequires || peerFiles.has(path));
    // `optionparser` is only another name for `optparse`.
    const isAlias = ownFiles.every(([, onlyRequires]) => onlyRequires);
    const isBorrowed = (constant: string): boolean =>
      (isAlias && namesakes.includes(constant)) ||
      isOfOtherGem(constant, seen) ||
      isAutoloadedFromOther(constant, seen, survey);
    const evidence = { seen, below, core, methods, isOwn };
    // `resolv-replace` overrides `IPSocket.getaddress`, but `socket` is what to require for it.
    const added = methods.filter((key) => isOwn(parseMethod(key).owner) || !overridesLibrary(key, evidence));
    // A subclass in an unrelated library is left out, since requiring this feature does not define it.
    const isReachable = (key: string): boolean => {
      const { owner } = parseMethod(key);
      return core.modules.has(owner) || seen.modules.has(owner) || seen.modules.has(owner.replace(/::.*/, ""));
    };
    const share: Share = {
      constants,
      borrowed: constants.filter(isBorrowed),
      globals,
      methods: [...new Set([...added, ...added.flatMap(copiesOf).filter(isReachable)])],
      ownMethods: new Map(
        defined
          .filter((key) => isOwn(parseMethod(key).owner))
          .map((key) => [key, seen.modules.get(parseMethod(key).owner)?.isClass ?? true]),
      ),
      loads: loaded.map((other) => other.name),
      hasEffect: !builtIn && (bare ? !isUmbrella : hasOwnEffect(evidence)),
      builtIn,
    };
    shares.set(name, share);
    if (isUmbrella) umbrellas.push(share);
  }

  const hasEffect = (name: string): boolean => (shares.get(name) ?? settled.get(name))?.hasEffect ?? false;
  for (const umbrella of umbrellas) umbrella.hasEffect = umbrella.loads.some(hasEffect);
  return shares;
}

/** `Tempfile` and `OpenStruct` copy, as they load, whatever methods a file or any object has by then. */
function isCopy(key: string, file: string | undefined, below: Observation[]): boolean {
  const originals = [...UNIVERSAL_OWNERS, "IO"].map((owner) => `${owner}#${parseMethod(key).name}`);
  return (
    below.some((other) => other.files.has(file ?? "")) &&
    below.some((other) => originals.some((original) => other.methods.has(original)))
  );
}

function gives(
  other: Observation,
  kind: "constants" | "lazyConstants" | "methods",
  key: string,
  file: string,
): boolean {
  if (kind === "methods") return other.methods.get(key) === file;
  return other.constants.has(key) || (kind === "lazyConstants" && other.lazyConstants.has(key));
}

/** `net/http` autoloads `OpenSSL`, and `set` autoloads `SortedSet`, which no file defines until its gem is installed. */
function isAutoloadedFromOther(constant: string, seen: Observation, survey: Survey): boolean {
  const root = constant.replace(/::.*/, "");
  const file = seen.lazyConstants.get(root);
  return file === "" || (file !== undefined && [...survey.values()].some((other) => other.constants.has(root)));
}

function isOfOtherGem(constant: string, seen: Observation): boolean {
  const gemOf = (path = ""): string | undefined => /.*\/gems\/([^/]+)\/lib\//.exec(path)?.[1];
  const root = constant.replace(/::.*/, "");
  const source = gemOf(seen.constants.get(constant)) ?? gemOf(seen.constants.get(root) ?? seen.lazyConstants.get(root));
  return source !== undefined && source !== gemOf(mainFile(seen));
}
