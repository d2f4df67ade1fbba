import { parseMethod } from "../../src/catalog/names.ts";
import { isRubyGemsFile, type Observation } from "./observation.ts";

/** Methods that syntax, the interpreter or a protocol calls, so that a caller's source need not name them. */
const IMPLICIT = [
  /^\W/,
  /^(initialize(_copy|_dup|_clone)?|new|allocate|inspect|hash|eql\?|each|coerce|succ|call|message|detailed_message)$/,
  /^to_(s|str|a|ary|hash|int|proc|io|path|regexp)$/,
  /^(inherited|included|extended|prepended|(append|prepend)_features|(singleton_)?method_added|const_added)$/,
  /^(method_missing|const_missing|respond_to(_missing)?\?|deconstruct(_keys)?|require|load|_fork)$/,
  /^(marshal_(dump|load)|_dump|_load|acts_like_\w+\?)$/,
];

/**
 * Psych calls these implicitly. Its own definitions of them are not a side effect, since only code that uses Psych runs
 * them.
 */
const CALLED_BY_PSYCH = /^(encode_with|init_with)$/;

interface Evidence {
  seen: Observation;
  /** The features that it loads. */
  below: Observation[];
  core: Observation;
  /** Those that it defines on modules that it did not create. */
  methods: string[];
  isOwn: (module: string) => boolean;
}

/**
 * Whether a method replaces one of another library. Such a method runs without being named: `JSON.generate` calls
 * `Range#to_json`, which overrides `Object#to_json`.
 */
export function overridesLibrary(key: string, { seen, below, core }: Evidence): boolean {
  const { owner, name, singleton } = parseMethod(key);
  const { ancestors = [] } = seen.modules.get(owner) ?? core.modules.get(owner) ?? {};
  const keys = [owner, ...ancestors].map((module) => `${module}${singleton ? "." : "#"}${name}`);
  const filesIn = ({ methods }: Observation): string[] => keys.flatMap((overridden) => methods.get(overridden) ?? []);
  const earlierFiles = [...below.flatMap(filesIn), ...filesIn(core).filter(isRubyGemsFile)];
  // A method from the same file has only been mixed into one more class.
  return earlierFiles.some((file) => file !== seen.methods.get(key));
}

/** Whether loading a feature changes the behaviour of code that uses none of its names. */
export function hasOwnEffect(evidence: Evidence): boolean {
  const { seen, below, methods, isOwn } = evidence;
  const implicit = isOwn("Psych") ? IMPLICIT : [...IMPLICIT, CALLED_BY_PSYCH];
  const isImplicit = (key: string): boolean => implicit.some((pattern) => pattern.test(parseMethod(key).name));
  const isRegistration = (state: string): boolean => {
    const [module = "", variable = ""] = state.split(" ");
    if (isOwn(module) || below.some((other) => other.states.has(state))) return false;
    // Adding a new constant to another library's namespace is an ordinary definition, not a side effect.
    return variable.startsWith("@") || below.some((other) => other.constants.has(`${module}::${variable}`));
  };
  return (
    methods.some((key) => !isOwn(parseMethod(key).owner) && (isImplicit(key) || overridesLibrary(key, evidence))) ||
    [...seen.hooks].some((hook) => !below.some((other) => other.hooks.has(hook))) ||
    [...seen.states].some(isRegistration)
  );
}
