import type { Location, NodeId } from "../require-graph.ts";
import type { Autoload } from "../ruby/ruby-module.ts";

/**
 * How certain it is that the code fails without a provider. A `likely` need is a call on an unknown receiver, of a
 * method that some class of the repository also has. A `possible` need stops a require from being reported as dead, but
 * is never reported as a missing require.
 */
export type Certainty = "sure" | "likely" | "possible";

/** A use of a constant, a method or a global, with the nodes that define it. */
export interface Need {
  file: string;
  line: number;
  /** A constant's full name, `Owner.method`, `#method` or `$global`. */
  name: string;
  /** It is used in a method or a block, and not while the file loads. */
  isLater: boolean;
  certainty: Certainty;
  /** With any one of these loaded, the name exists. The first is the one to require. */
  providers: readonly NodeId[];
  /**
   * The providers with the real definition, as opposed to those that only reopen it. One of these must be loaded too.
   */
  mainProviders: readonly NodeId[];
  /** The providers that this file counts as using directly. */
  sources: readonly NodeId[];
  /** It is a call on an unknown receiver, so any one provider may be the only right one. */
  isAmbiguous?: boolean;
  /** It is only the start of a longer path, so any file that opens it will do. */
  isNamespace?: boolean;
  /** The file opens a class with no superclass, and a provider that comes after it raises "superclass mismatch". */
  mustPrecede?: boolean;
  /** For a use in a method or a block that runs while some file loads, the line of that file which runs it. */
  runsAt?: Location;
  /** The line on which each provider defines it, where that is known. */
  definedAt?: ReadonlyMap<string, number>;
  autoload?: Autoload;
  /** What the same name refers to in an outer scope. Ruby finds that one until a provider is loaded. */
  outer?: Need;
}

/** The providers that are enough on their own to meet a need. */
export function definersOf({ providers, mainProviders, isNamespace }: Need): readonly NodeId[] {
  return isNamespace || mainProviders.length === 0 ? providers : mainProviders;
}

/** A need without a name: all we know is that the file may use one of these nodes at some time. */
export function needFor(providers: readonly NodeId[], file: string): Need {
  return {
    file,
    line: 1,
    name: "",
    isLater: true,
    certainty: "possible",
    providers,
    mainProviders: [],
    sources: providers,
  };
}

/** The last word of a need's name, as the code spells it. */
export function wordOf({ name }: Need): string {
  return name.slice(Math.max(name.lastIndexOf(":"), name.lastIndexOf("."), name.lastIndexOf("#")) + 1);
}
