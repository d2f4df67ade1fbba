import { append } from "../../../collections.ts";
import { type Idioms, instanceOf, methodsOf } from "../../idioms/idiom.ts";
import { autoload } from "../../idioms/loading.ts";
import { runBlock } from "../../replay/blocks.ts";
import { constantIn } from "../../replay/constants.ts";
import { yieldTo } from "../../replay/dispatch.ts";
import type { Site } from "../../replay/run.ts";
import { Closure } from "../../ruby/frame.ts";
import { underscore } from "../../ruby/inflection.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { textOf, type Value } from "../../ruby/values.ts";

class State {
  /** The blocks of `autoload_under`, `autoload_at` and `eager_autoload` that are running. */
  readonly sections: { module: RubyModule; kind: string; path: Value }[] = [];
  readonly eagerConstants = new Map<RubyModule, string[]>();
  readonly includedBlocks = new Map<RubyModule, Closure[]>();
  /** For each concern, the classes that it has been applied to. */
  readonly applied = new Map<RubyModule, RubyModule[]>();
}

export const ACTIVE_SUPPORT: Idioms = {
  ...methodsOf("ActiveSupport::Autoload#", instanceOf(RubyModule), {
    autoload: autoloadByName,
    "autoload_under autoload_at eager_autoload": (module, site) => {
      const { sections } = site.run.stateOf(State);
      sections.push({ module, kind: site.name, path: site.args[0] });
      yieldTo(site, []);
      sections.pop();
      return undefined;
    },
    "eager_load!": (module, { run }) => {
      for (const name of run.stateOf(State).eagerConstants.get(module) ?? []) constantIn(run, module, name);
      return undefined;
    },
  }),
  ...methodsOf("ActiveSupport::Concern#", instanceOf(RubyModule), {
    "included prepended": (module, { run, block }) => {
      if (block instanceof Closure) append(run.stateOf(State).includedBlocks, module, block);
      return undefined;
    },
    class_methods: (module, { run, block }) => {
      const binding = module.binding("ClassMethods");
      const methods = binding.value instanceof RubyModule ? binding.value : new RubyModule(binding.name, "module");
      Object.assign(binding, { value: methods, state: "set" });
      return block instanceof Closure ? runBlock(run, block, [], { self: methods, definee: methods }) : undefined;
    },
  }),
  // Before Rails 7, ActiveSupport overrides these for every object. They load the same files as Ruby's own.
  "ActiveSupport::Dependencies::Loadable#require load require_dependency": (site) =>
    site.run.context.idioms.get(site.name)?.get("Kernel#")?.(site),
  "Kernel#suppress": (site) => {
    const rescues = site.args.some((error) => error instanceof RubyModule && error.name === "LoadError") ? 1 : 0;
    site.run.fileLoad.rescues += rescues;
    yieldTo(site, []);
    site.run.fileLoad.rescues -= rescues;
    return undefined;
  },
};

/**
 * A concern is applied only when a class or a plain module includes it. The concerns that it includes are applied
 * first.
 */
export function applyConcern({ run }: Site, base: RubyModule, mixin: RubyModule): void {
  if (!isConcern(mixin) || isConcern(base)) return;
  const state = run.stateOf(State);
  for (const concern of mixin.lineage.filter(isConcern).reverse()) {
    const classMethods = concern.constants.get("ClassMethods")?.value;
    const applied = state.applied.get(concern) ?? [];
    if (base.ancestors().some((ancestor) => applied.includes(ancestor))) continue;
    append(state.applied, concern, base);
    if (classMethods instanceof RubyModule) base.singleton.mixIn(classMethods, "include");
    for (const block of state.includedBlocks.get(concern) ?? [])
      runBlock(run, block, [base], { self: base, definee: base });
  }
}

function isConcern(module: RubyModule): boolean {
  return module.singleton.lineage.some(({ name }) => name === "ActiveSupport::Concern");
}

function autoloadByName(module: RubyModule, site: Site): Value {
  const state = site.run.stateOf(State);
  const section = (kind: string): State["sections"][number] | undefined =>
    state.sections.findLast((each) => each.module === module && each.kind === kind);
  const name = textOf(site.args[0]);
  if (name === undefined) return autoload(site, module, name, site.args[1]);

  if (section("eager_autoload")) append(state.eagerConstants, module, name);
  const derived = underscore([module.name, textOf(section("autoload_under")?.path) ?? [], name].flat().join("::"));
  return autoload(site, module, name, site.args.length > 1 ? site.args[1] : (section("autoload_at")?.path ?? derived));
}
