import { memoize } from "../../collections.ts";
import type { ConstantUse } from "../../parse/facts.ts";
import { methodOf } from "../effects/own-methods.ts";
import { lexicalPath } from "../replay/constants.ts";
import type { Run } from "../replay/run.ts";
import { isOutside } from "../require-graph.ts";
import type { Scope } from "../ruby/frame.ts";
import { type Binding, RubyModule } from "../ruby/ruby-module.ts";
import type { Need } from "./need.ts";
import type { Provisions } from "./provisions.ts";

type Supply = Pick<Need, "name" | "certainty" | "providers" | "anchors" | "sources" | "autoload" | "definedAt">;

/** What a name means in one place. Ruby's own constants need no supply. */
interface Meaning {
  module?: RubyModule;
  binding?: Binding;
  supply?: Supply;
}

/** Looks constants up as Ruby does, in the state that a run ended in. */
export class ConstantNeeds {
  constructor(
    private readonly run: Run,
    private readonly provisions: Provisions,
  ) {}

  /** One need for each part of the path that something has to supply. */
  of(file: string, use: ConstantUse): Need[] {
    const needs: Need[] = [];
    const isLater = use.later ?? false;
    const scope = this.run.scopes.get(file)?.[use.scope];
    const isDoubtful = ({ name }: Supply): boolean =>
      use.guarded ?? (!scope || (`${use.name}::`.startsWith(`${name}::`) && this.isInsideLibrary(scope)));
    const needOf = (supply: Supply): Need => {
      const certainty = isDoubtful(supply) ? "possible" : supply.certainty;
      return { ...supply, file, line: use.line, isLater, certainty };
    };

    this.walk(file, use.name, use.scope, (name, meaning, outer, isLast, owner) => {
      // `class Logger < Logger` reads the outer constant, since its own is not there yet.
      const isPremature = !isLater && (meaning?.binding?.definers.get(file) ?? 0) >= use.line;
      const supply = meaning ? meaning.supply : this.byNameAlone(name);
      const shadowed = meaning?.binding && outer();
      if (isPremature && shadowed?.supply) needs.push(needOf(shadowed.supply));
      if (!supply) return;
      const need = needOf(supply);
      // `Cart::Line` is there once `Cart` has been autoloaded, if the same file defines both.
      const { target, registrars = [] } = needs.at(-1)?.autoload ?? {};
      if (target !== undefined && need.anchors.includes(target) && !need.autoload) {
        need.anchors = [...need.anchors, ...registrars];
        need.providers = [...need.providers, ...registrars];
      }
      if (!isLast && !supply.autoload) need.sources = supply.anchors.slice(0, 1);
      if (!isLast || (!isLater && this.definesWithin(file, use.name))) need.isNamespace = true;
      if (shadowed?.supply) need.outer = needOf(shadowed.supply);
      else if (shadowed) need.certainty = "possible";
      if (owner && methodOf(owner, "const_missing")) need.certainty = "possible";
      needs.push(need);
    });
    return needs;
  }

  /** A file that adds to a class counts on that class's own file. */
  ofReopenings(file: string): Need[] {
    return (this.run.scopes.get(file) ?? []).flatMap(({ module: { constant, subclassedIn } }): Need[] => {
      const supply = constant && this.meaningOf(constant).supply;
      if (!constant || !supply || supply.anchors.length === 0 || supply.anchors.includes(file)) return [];
      // Opening a library's class without that library makes an empty class of the same name.
      const isLibrary = supply.anchors.every(isOutside);
      const mustPrecede = subclassedIn !== undefined && !subclassedIn.includes(file);
      const anchors = mustPrecede ? [...new Set([...supply.anchors, ...subclassedIn])] : supply.anchors;
      const certainty = isLibrary ? "likely" : "possible";
      const place = { file, line: constant.definers.get(file) ?? 1, isLater: !mustPrecede && !isLibrary };
      return [{ ...supply, ...place, providers: anchors, anchors, sources: anchors, certainty, mustPrecede }];
    });
  }

  moduleNamed(file: string, path: string, scope: number): RubyModule | undefined {
    let module: RubyModule | undefined;
    this.walk(file, path, scope, (_name, meaning) => (module = meaning?.module));
    return module;
  }

  /** A class that is opened in code that never ran is taken for the scope around it. */
  scopeOf(file: string, id: number): Scope {
    const { scopeParents = [] } = this.run.stage.project.layout.sources.get(file) ?? {};
    const scopes = this.run.scopes.get(file) ?? [];
    let nearest = id;
    while (nearest > 0 && !scopes[nearest]) nearest = scopeParents[nearest] ?? 0;
    return scopes[nearest] ?? this.run.topScope;
  }

  private walk(
    file: string,
    path: string,
    scope: number,
    visit: (
      name: string,
      meaning: Meaning | undefined,
      outer: () => Meaning | undefined,
      isLast: boolean,
      owner?: RubyModule,
    ) => void,
  ): void {
    const names = path.split("::");
    let places: readonly RubyModule[] =
      names[0] === "" ? this.run.object.lineage : this.placesOf(this.scopeOf(file, scope));
    for (const [index, name] of names.entries()) {
      if (name === "") continue;
      const meaning = this.find(places, name);
      const around = places;
      const outer = (): Meaning | undefined => (index === 0 ? this.find(around, name, meaning) : undefined);
      const standIn = meaning ? undefined : (index === 0 ? this.run.object : places[0])?.standIns.get(name);
      visit(
        name,
        meaning ?? (standIn && this.byNameAlone(name) === undefined ? { module: standIn } : undefined),
        outer,
        index === names.length - 1,
        places[0] === this.run.object ? undefined : places[0],
      );
      places = (meaning?.module ?? standIn)?.ancestors() ?? [];
    }
  }

  private readonly placesOf = memoize((scope: Scope) => [...new Set(lexicalPath(scope, this.run.object))]);

  private find(places: readonly RubyModule[], name: string, other?: Meaning): Meaning | undefined {
    for (const place of places) {
      const binding = place.constants.get(name);
      const meaning = binding ? this.meaningOf(binding) : place.isForeign ? this.libraryIn(place)(name) : undefined;
      if (meaning && meaning !== other) return meaning;
    }
    return undefined;
  }

  private readonly meaningOf = memoize((binding: Binding): Meaning => {
    const { name, value, autoload } = binding;
    const module = value instanceof RubyModule ? value : undefined;
    const definers = this.provisions.definersOf(binding);
    const library = this.librarySupply(name);
    const registrars = autoload?.registrars ?? [];
    if (library) {
      const anchors = [...library.anchors, ...registrars];
      return { module, supply: { ...library, autoload, anchors, providers: [...anchors, ...definers] } };
    }
    if (this.run.stage.names.isCore(name) === "always" && module?.isForeign) return { module };

    const home = this.provisions.homeOf(binding) ?? (definers.length === 0 ? autoload?.target : undefined);
    const anchors = home === undefined ? [] : [home, ...registrars];
    const isOwn = !(module?.isForeign && module.constant === binding) || module.isFromGem;
    const contributors = definers.filter((file) => !isOwn || module?.contributors.has(file) !== false);
    const supply: Supply = {
      name,
      // A constant that is set only under some condition is one that its users know may be absent.
      certainty: isOwn && definers.length > 0 && (module ?? binding.state === "set") ? "sure" : "possible",
      providers: [...new Set([...anchors, ...definers, ...registrars])],
      anchors,
      sources: [...new Set([...anchors, ...contributors])],
      autoload,
      definedAt: binding.definers,
    };
    return { module, binding, supply };
  });

  private readonly libraryIn = memoize((place: RubyModule) =>
    memoize((name: string): Meaning | undefined => {
      const fullName = place.nameOf(name);
      const supply = this.librarySupply(fullName);
      if (!supply && this.run.stage.names.isCore(fullName) === "never") return undefined;
      return { module: place.standIns.get(name) ?? new RubyModule(fullName, "unknown", true), supply };
    }),
  );

  private librarySupply(name: string): Supply | undefined {
    const { names } = this.run.stage;
    const providers = names.librariesOf(name).map(({ id }) => id);
    if (providers.length === 0) return undefined;
    const certainty = names.isCore(name) === "always" ? "possible" : "sure";
    return { name, certainty, providers, anchors: providers, sources: providers };
  }

  /** Where the lookup fails, an include that we did not see may still lead to any constant of that name. */
  private byNameAlone(name: string): Supply | undefined {
    const { names } = this.run.stage;
    const providers = names.definersOfAny(name);
    if (providers.length === 0) return undefined;
    // A wrapped load keeps what a file defines out of the top level, where a plain require would put it.
    const isWrapped = (file: string): boolean =>
      this.run.scopes.get(file)?.[0]?.parent !== undefined && names.definersOf(name).includes(file);
    return {
      name,
      certainty: providers.every(isWrapped) ? "sure" : "possible",
      providers,
      anchors: [],
      sources: providers,
    };
  }

  /** As in `class Shop::Cart`, which reads `Shop` only to define something in it. */
  private definesWithin(file: string, path: string): boolean {
    const { defines = [] } = this.run.stage.project.layout.sources.get(file) ?? {};
    return defines.some((name) => name.startsWith(`${path}::`)) && !defines.includes(path);
  }

  /** Inside another gem's namespace, a name may well be that gem's own. */
  private isInsideLibrary(scope: Scope): boolean {
    for (let level = scope; level.parent; level = level.parent) {
      const { isForeign, name } = level.module;
      if (isForeign && this.run.stage.names.isCore(name) === "never") return true;
    }
    return false;
  }
}
