/** A method that a feature adds to, or replaces on, a class or module that it did not create. */
export interface AddedMethod {
  /** `Time`, `Kernel`, `URI::HTTP`. */
  owner: string;
  name: string;
  singleton: boolean;
}

/** A library that was once part of Ruby, and that a program under Bundler now has to declare as a gem. */
export interface FormerLibrary {
  /** The gem's name. */
  name: string;
  /** The first Ruby in which it is not a default gem, as "MAJOR.MINOR". */
  since: string;
  /** Where Ruby has kept a part of it: the constant, and which of its methods and constants still exist. */
  kept?: { constant: string; members: RegExp };
}

/** What requiring one feature does, seen in a fresh process. */
export interface Feature {
  /** `stdlib:time`, or `gem:active_support/core_ext/object/blank`. */
  id: string;
  name: string;
  /** The full names of what the feature and its internal files define, except what the features in `loads` define. */
  constants: readonly string[];
  globals: readonly string[];
  methods: readonly AddedMethod[];
  /** The ids of the catalogued features that it loads on every supported Ruby, directly or not. Code can rely on these. */
  loads: readonly string[];
  /** The same, on at least one supported Ruby. `json` loads `ostruct` only up to Ruby 3.3. */
  mayLoad: readonly string[];
  /** Loading it affects code that uses none of its names, by an override, a registration or a hook. */
  hasEffect: boolean;
  /** Every supported Ruby has it loaded or autoloaded from the start, so that requiring it adds nothing. */
  builtIn: boolean;
  /** Set where all of its library has left the default gems on a supported Ruby. */
  bundledGem?: FormerLibrary;
}

/** What Ruby and its libraries provide, on the Ruby versions that a project supports. */
export interface Catalog {
  /** The catalogued versions that the project supports, the lowest first, as "MAJOR.MINOR". */
  rubies: readonly string[];
  /** Looks up a standard library or ActiveSupport feature, named without its extension. */
  feature(name: string): Feature | undefined;
  /** Whether a feature is part of the standard library, even one whose contents are not catalogued. */
  isStandard(name: string): boolean;
  /** The standard feature that differs from this name in letter case alone, as `securerandom` does from `SecureRandom`. */
  standardSpellingOf(name: string): string | undefined;
  /** The gem that has a feature, if the feature is not a default gem on some supported Ruby. */
  formerLibrary(feature: string): FormerLibrary | undefined;
  /** Whether a constant needs no require on every supported Ruby, on some, or on none. RubyGems counts as loaded. */
  coreConstant(fullName: string): "always" | "sometimes" | "never";
  /** The same for a method that can be called on `owner`, or on its instances; inherited ones count. */
  coreMethod(method: AddedMethod): "always" | "sometimes" | "never";
  /** Whether any core or standard library class has its own method of this name. */
  isCommonMethodName(name: string): boolean;
  /** The ancestors of a core class or module, itself left out: `Array` gives `Enumerable`, `Object`, `Kernel`… */
  coreAncestors(fullName: string): readonly string[];
  /** The nearest named superclass of a standard library's class, such as `Date` for `DateTime`. Never `Object`. */
  superclassOf(fullName: string): string | undefined;
  /**
   * The features that define a constant, starting with the one to recommend. `Digest::SHA256` is defined by `digest`,
   * through `const_missing`, and by `digest/sha2`.
   */
  constantProviders(fullName: string): readonly Feature[];
  /**
   * The features that make another library's constant available, as `set` does by autoloading `SortedSet`. A use of
   * the constant may depend on one of them, but they are never the require to recommend.
   */
  indirectProviders(fullName: string): readonly Feature[];
  globalProviders(name: string): readonly Feature[];
  methodProviders(name: string): readonly { feature: Feature; method: AddedMethod }[];
  /** The ids of the catalogued features that a booted Rails application has loaded. */
  loadedByRails: readonly string[];
}
