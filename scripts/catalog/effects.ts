import { parseMethod } from "../../src/catalog/names.ts";
import type { Observation } from "./observation.ts";

/** Methods that syntax, the interpreter or a protocol calls, so that a caller's source need not name them. */
const IMPLICIT = [
  /^\W/,
  /^(initialize(_copy|_dup|_clone)?|new|allocate|inspect|hash|eql\?|each|coerce|succ|call|message|detailed_message)$/,
  /^to_(s|str|a|ary|hash|int|proc|io|path|regexp)$/,
  /^(inherited|included|extended|prepended|(append|prepend)_features|(singleton_)?method_added|const_added)$/,
  /^(method_missing|const_missing|respond_to(_missing)?\?|deconstruct(_keys)?|require|load|_fork)$/,
  /^(marshal_(dump|load)|_dump|_load|encode_with|init_with|acts_like_\w+\?)$/,
];

interface Evidence {
  seen: Observation;
  /** The features that it loads. */
  below: Observation[];
  core: Observation;
  /** Those that it defines on modules that it did not create. */
  methods: string[];
  isOwn: (module: string) => boolean;
  isCore: (module: string) => boolean;
}

/** Whether a feature changes what code does that names nothing of it. */
export function hasOwnEffect(evidence: Evidence): boolean {
  return effectsOf(evidence).length > 0;
}

export function effectsOf({ seen, below, core, methods, isOwn }: Evidence): string[] {
  // A library calls its own methods: `JSON.generate` reaches `Range#to_json`, which overrides `Object#to_json`.
  const overridesLibrary = (key: string): boolean => {
    const { owner, name, singleton } = parseMethod(key);
    const { ancestors = [] } = seen.modules.get(owner) ?? core.modules.get(owner) ?? {};
    const keys = [owner, ...ancestors].map((module) => `${module}${singleton ? "." : "#"}${name}`);
    return below.some((other) => keys.some((overridden) => other.methods.has(overridden)));
  };
  const isImplicit = (key: string): boolean => IMPLICIT.some((pattern) => pattern.test(parseMethod(key).name));
  const isRegistration = (state: string): boolean => {
    const [module = "", variable = ""] = state.split(" ");
    if (isOwn(module) || below.some((other) => other.states.has(state))) return false;
    // Its own new constant in another's namespace is a name like any other.
    return variable.startsWith("@") || below.some((other) => other.constants.has(`${module}::${variable}`));
  };
  return [
    ...methods.filter((key) => !isOwn(parseMethod(key).owner) && (isImplicit(key) || overridesLibrary(key))),
    ...[...seen.hooks].filter((hook) => !below.some((other) => other.hooks.has(hook))),
    ...[...seen.states].filter(isRegistration),
  ];
}
