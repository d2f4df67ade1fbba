import { isNamesake, parseMethod } from "../../src/catalog/names.ts";
import { hasOwnEffect } from "./effects.ts";
import { mainFile, type Observation } from "./observation.ts";
import type { Survey } from "./survey.ts";

/** What one feature is answerable for, on one Ruby. */
export interface Share {
  constants: string[];
  /** Those of its constants that come from another library, which is the one to require for them. */
  borrowed: string[];
  globals: string[];
  /** On modules that it did not create. */
  methods: string[];
  /** On modules that it did, each with whether that is a class. */
  bornMethods: Map<string, boolean>;
  loads: string[];
  hasEffect: boolean;
  builtIn: boolean;
  loadedByRubyGems?: boolean;
}

/** Splits what each process gained between the feature that was required and the features that it loaded. */
export function attribute(survey: Survey, core: Observation): Map<string, Share> {
  const mainFiles = [...survey].map(([name, observation]) => ({ name, observation, file: mainFile(observation) }));
  const shares = new Map<string, Share>();
  const umbrellas: Share[] = [];

  for (const { name, observation: seen, file } of mainFiles) {
    const loaded = mainFiles.filter((other) => other.name !== name && seen.files.has(other.file ?? ""));
    // Features that load each other gain the same things, so among them the defining file decides.
    const peers = loaded.filter((other) => other.observation.files.has(file ?? ""));
    const below = loaded.filter((other) => !peers.includes(other)).map((other) => other.observation);
    const peerFiles = new Set(peers.map((peer) => peer.file));
    const own = (kind: "constants" | "lazyConstants" | "methods"): string[] =>
      [...seen[kind]]
        .filter(([key, source]) => !peerFiles.has(source) && !below.some((other) => gives(other, kind, key, source)))
        .map(([key]) => key);

    const created = new Set(own("constants"));
    // `cgi` is the feature of `CGI`, although `cgi/util` opens the class first.
    const namesakes = [...seen.constants.keys()].filter((constant) => isNamesake(name, constant));
    const isOwn = (module: string): boolean => created.has(module) || namesakes.includes(module);
    const isCore = (module: string): boolean => core.modules.has(module) && !seen.constants.has(module);
    const defined = own("methods");
    const methods = defined.filter((key) => !created.has(parseMethod(key).owner));
    const constants = [...new Set([...created, ...namesakes, ...own("lazyConstants")])];
    const globals = [...seen.globals].filter((global) => !below.some((other) => other.globals.has(global)));

    const builtIn = file === undefined || core.autoloads.has(name);
    const isBare = constants.length + globals.length + methods.length === 0;
    const ownFiles = [...seen.files].filter(([path]) => !below.some((other) => other.files.has(path)));
    const isUmbrella = isBare && ownFiles.every(([path, onlyRequires]) => onlyRequires || peerFiles.has(path));
    const share: Share = {
      constants,
      borrowed: constants.filter((constant) => isOfOtherGem(constant, seen) || isAutoloadedFromOther(constant, seen, survey)),
      globals,
      methods,
      bornMethods: new Map(
        defined
          .filter((key) => isOwn(parseMethod(key).owner))
          .map((key) => [key, seen.modules.get(parseMethod(key).owner)?.isClass ?? true]),
      ),
      loads: loaded.map((other) => other.name),
      hasEffect: !builtIn && (isBare ? !isUmbrella : hasOwnEffect({ seen, below, core, methods, isOwn, isCore })),
      builtIn,
    };
    shares.set(name, share);
    if (isUmbrella) umbrellas.push(share);
  }

  for (const umbrella of umbrellas) umbrella.hasEffect = umbrella.loads.some((name) => shares.get(name)?.hasEffect);
  return shares;
}

function gives(other: Observation, kind: "constants" | "lazyConstants" | "methods", key: string, file: string): boolean {
  if (kind === "methods") return other.methods.get(key) === file;
  return other.constants.has(key) || (kind === "lazyConstants" && other.lazyConstants.has(key));
}

/** `net/http` registers an autoload for `OpenSSL`. */
function isAutoloadedFromOther(constant: string, seen: Observation, survey: Survey): boolean {
  const root = constant.replace(/::.*/, "");
  return seen.lazyConstants.has(root) && [...survey.values()].some((other) => other.constants.has(root));
}

function isOfOtherGem(constant: string, seen: Observation): boolean {
  const gemOf = (path = ""): string | undefined => /.*\/gems\/([^/]+)\/lib\//.exec(path)?.[1];
  const root = constant.replace(/::.*/, "");
  const source = gemOf(seen.constants.get(constant) || seen.constants.get(root) || seen.lazyConstants.get(root));
  return source !== undefined && source !== gemOf(mainFile(seen));
}
