import type { Location, NodeId } from "../require-graph.ts";
import type { Autoload } from "../ruby/ruby-module.ts";

/**
 * How sure it is that code fails without a provider. A `likely` need is a call on an unknown receiver, of a method
 * that some class of the repository also has. A `possible` one can only keep a require alive.
 */
export type Certainty = "sure" | "likely" | "possible";

/** Something that a file uses, and the nodes that give it. */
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
  /** Those that give it its substance, where the others merely open it. One of these has to be loaded as well. */
  anchors: readonly NodeId[];
  /** Those whose own definitions the file can be said to use. */
  sources: readonly NodeId[];
  /** It is a call on an unknown receiver, so each provider may be the only one that fits. */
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
  /** What the same word would mean further out, which is what it means until a provider is loaded. */
  outer?: Need;
}

/** The providers that meet a need in full. */
export function definersOf({ providers, anchors, isNamespace }: Need): readonly NodeId[] {
  return isNamespace || anchors.length === 0 ? providers : anchors;
}

/** A need of which nothing is known but that a file may want one of some nodes at some time. */
export function needFor(providers: readonly NodeId[], file: string): Need {
  return { file, line: 1, name: "", isLater: true, certainty: "possible", providers, anchors: [], sources: providers };
}

/** The last word of a need's name, as the code spells it. */
export function wordOf({ name }: Need): string {
  return name.slice(Math.max(name.lastIndexOf(":"), name.lastIndexOf("."), name.lastIndexOf("#")) + 1);
}
