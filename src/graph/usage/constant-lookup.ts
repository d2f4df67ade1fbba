import { memoize } from "../../collections.ts";
import { lexicalPath } from "../replay/constants.ts";
import type { Survey } from "../survey.ts";
import type { Scope } from "../ruby/frame.ts";
import { type Binding, RubyModule } from "../ruby/ruby-module.ts";
import type { Need } from "./need.ts";
import type { Definitions } from "./definitions.ts";

/** The part of a need that is the same wherever the name is used. */
export type Origin = Pick<
  Need,
  "name" | "certainty" | "providers" | "mainProviders" | "sources" | "autoload" | "definedAt"
>;

/** What a name means in one place. Ruby's own constants have no origin. */
interface Meaning {
  module?: RubyModule;
  binding?: Binding;
  origin?: Origin;
}

/** One name of a path such as `Shop::Cart`. */
export interface Part {
  name: string;
  /** Where Ruby looks for it, in order. */
  places: readonly RubyModule[];
  /** Absent where nothing that we know of defines it there. */
  meaning?: Meaning;
  /** What it would mean if that definition were not loaded. */
  outer?: Meaning;
  /** The class or module that it refers to. For a gem that was not read, this is a stand-in. */
  module?: RubyModule;
}

/** Looks constants up as Ruby does, in the state that the survey ended in. */
export class ConstantLookup {
  constructor(
    private readonly survey: Survey,
    private readonly definitions: Definitions,
  ) {}

  partsOf(file: string, path: string, scope: number): Part[] {
    const parts: Part[] = [];
    const { object } = this.survey;
    let places: readonly RubyModule[] = path.startsWith("::")
      ? object.lineage
      : this.placesOf(this.scopeOf(file, scope));
    for (const name of path.replace(/^::/, "").split("::")) {
      const isFirst = parts.length === 0;
      const meaning = this.find(places, name);
      const outer = isFirst && meaning?.binding ? this.find(places, name, meaning) : undefined;
      const module = meaning ? meaning.module : (isFirst ? object : places[0])?.standIns.get(name);
      parts.push({ name, places, meaning, outer, module });
      places = module?.ancestors() ?? [];
    }
    return parts;
  }

  /** A class that is opened in code that never ran has no scope of its own, so the enclosing one is used. */
  scopeOf(file: string, id: number): Scope {
    const { scopeParents = [] } = this.survey.factsOf(file) ?? {};
    const scopes = this.survey.scopes.get(file) ?? [];
    let nearest = id;
    while (nearest > 0 && !scopes[nearest]) nearest = scopeParents[nearest] ?? 0;
    return scopes[nearest] ?? this.survey.topScope;
  }

  readonly meaningOf = memoize((binding: Binding): Meaning => {
    const { name, value, autoload } = binding;
    const module = value instanceof RubyModule ? value : undefined;
    const definers = this.definitions.definersOf(binding);
    const registrars = autoload?.registrars ?? [];
    const library = this.libraryOrigin(name);
    if (library) {
      const mainProviders = [...library.mainProviders, ...registrars];
      return { module, origin: { ...library, autoload, mainProviders, providers: [...mainProviders, ...definers] } };
    }
    if (this.survey.names.isCore(name) === "always" && module?.isForeign) return { module };

    const home = this.definitions.homeOf(binding) ?? (definers.length === 0 ? autoload?.target : undefined);
    const mainProviders = home === undefined ? [] : [home, ...registrars];
    const isKnown = !(module?.isForeign && module.constant === binding) || this.definitions.isOfReadGem(binding);
    const contributors = definers.filter((file) => !isKnown || module?.contributors.has(file) !== false);
    const origin: Origin = {
      name,
      // If a constant is set only under a condition, its users are expected to know that it may be undefined.
      certainty: isKnown && definers.length > 0 && (module ?? binding.state === "set") ? "sure" : "possible",
      providers: [...new Set([...mainProviders, ...definers, ...registrars])],
      mainProviders,
      sources: [...new Set([...mainProviders, ...contributors])],
      autoload,
      definedAt: binding.definers,
    };
    return { module, binding, origin };
  });

  private readonly placesOf = memoize((scope: Scope) => [...new Set(lexicalPath(scope, this.survey.object))]);

  private find(places: readonly RubyModule[], name: string, other?: Meaning): Meaning | undefined {
    for (const place of places) {
      const binding = place.constants.get(name);
      const meaning = binding ? this.meaningOf(binding) : place.isForeign ? this.libraryIn(place)?.(name) : undefined;
      if (meaning && meaning !== other) return meaning;
    }
    return undefined;
  }

  /** A Rails model has dozens of ancestors from gems, and the catalogue knows nothing inside those. */
  private readonly libraryIn = memoize((place: RubyModule) =>
    place.isFromGem && this.survey.names.librariesOf(place.name).length === 0
      ? undefined
      : memoize((name: string): Meaning | undefined => {
          const fullName = place.nameOf(name);
          const origin = this.libraryOrigin(fullName);
          if (!origin && this.survey.names.isCore(fullName) === "never") return undefined;
          return { module: place.standIns.get(name) ?? new RubyModule(fullName, "unknown", true), origin };
        }),
  );

  private libraryOrigin(name: string): Origin | undefined {
    const { names } = this.survey;
    const providers = names.librariesOf(name).map(({ id }) => id);
    if (providers.length === 0) return undefined;
    const certainty = names.isCore(name) === "always" ? "possible" : "sure";
    return { name, certainty, providers, mainProviders: providers, sources: providers };
  }
}
