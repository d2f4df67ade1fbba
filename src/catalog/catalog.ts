/** A method that a feature adds to, or replaces on, a class or module that it did not create. */
export interface AddedMethod {
  /** `Time`, `Kernel`, `URI::HTTP`. */
  owner: string;
  name: string;
  singleton: boolean;
}

/** What requiring one feature does, seen in a fresh process. */
export interface Feature {
  /** `stdlib:time`, or `gem:active_support/core_ext/object/blank`. */
  id: string;
  name: string;
  /** What the feature and its private files define, less what the features in `loads` do. Full names. */
  constants: readonly string[];
  globals: readonly string[];
  methods: readonly AddedMethod[];
  /** The ids of the catalogued features that it loads on every supported Ruby, directly or not. */
  loads: readonly string[];
  /** The same, on at least one supported Ruby. */
  mayLoad: readonly string[];
  /** Loading it changes behaviour without a name to show for it: an override, a registration, a hook. */
  hasEffect: boolean;
  /** Every supported Ruby has it loaded or autoloaded from the start, so that requiring it adds nothing. */
  builtIn: boolean;
  /** The gem that it belongs to, and the Ruby from which Bundler needs that gem declared. */
  bundledGem?: { name: string; since: string };
}

/** What Ruby and its libraries provide, for a project that supports one Ruby version and all later ones. */
export interface Catalog {
  /** The catalogued versions that the project supports, the lowest first, as "MAJOR.MINOR". */
  rubies: readonly string[];
  /** Looks up a standard library or ActiveSupport feature, named without its extension. */
  feature(name: string): Feature | undefined;
  /** Whether a feature is part of the standard library, even one whose contents are not catalogued. */
  isStandard(name: string): boolean;
  /** Whether a constant needs no require on every supported Ruby, on some, or on none. RubyGems counts as loaded. */
  coreConstant(fullName: string): "always" | "sometimes" | "never";
  /** The same for a method that can be called on `owner`, or on its instances; inherited ones count. */
  coreMethod(method: AddedMethod): "always" | "sometimes" | "never";
  /** Whether any core or standard library class has a method of this name among those that it is born with. */
  isCommonMethodName(name: string): boolean;
  /** The ancestors of a core class or module, itself left out: `Array` gives `Enumerable`, `Object`, `Kernel`… */
  coreAncestors(fullName: string): readonly string[];
  /**
   * The features that give a constant, the one to recommend first. `Digest::SHA256` is given by `digest`, through
   * `const_missing`, and by `digest/sha2`.
   */
  constantProviders(fullName: string): readonly Feature[];
  globalProviders(name: string): readonly Feature[];
  methodProviders(name: string): readonly { feature: Feature; method: AddedMethod }[];
  /** The ids of the catalogued features that a booted Rails application has loaded. */
  loadedByRails: readonly string[];
}
