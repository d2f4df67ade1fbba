import { runBlock } from "../replay/blocks.ts";
import { constantIn, newModule } from "../replay/constants.ts";
import { isConstantDefined } from "../replay/defined.ts";
import { defineConstant, defineMethod } from "../replay/definitions.ts";
import { callHook } from "../replay/dispatch.ts";
import type { Site } from "../replay/run.ts";
import { Closure } from "../ruby/frame.ts";
import { Instance, RubyModule } from "../ruby/ruby-module.ts";
import { textOf, textsOf, type Value } from "../ruby/values.ts";
import { type Idioms, instanceOf, methodsOf } from "./idiom.ts";
import { evaluateText } from "./wrapped-loads.ts";

const HOOKS: Record<string, string> = { include: "included", prepend: "prepended", extend: "extended" };

export const MODULES: Idioms = {
  "Module.new": (site) => create(site, "module"),
  "Class.new": (site) => create(site, "class", site.args[0]),
  "Struct.new": (site) => create(site, "class"),
  "Data.define": (site) => create(site, "class"),
  "Kernel#include": (site) => (site.self === site.run.main ? mixIn(site.run.object, site) : undefined),
  ...methodsOf("Module#", instanceOf(RubyModule), {
    "include prepend extend": mixIn,
    "name to_s": ({ name, kind }) => (name === "" || kind === "unknown" ? undefined : name),
    singleton_class: ({ singleton }) => singleton,
    "class_eval module_eval class_exec module_exec": (module, site) => {
      const { run, name, args, block } = site;
      if (!(block instanceof Closure)) return evaluateText(site, args[0], module);
      return runBlock(run, block, name.endsWith("eval") ? [module] : args, { self: module, definee: module });
    },
    const_get: (module, { run, args }) =>
      textOf(args[0])
        ?.split("::")
        .reduce<Value>(
          (owner, name) => (owner instanceof RubyModule && name ? constantIn(run, owner, name) : owner),
          module,
        ),
    const_set: (module, { run, args: [name, value] }) => {
      const constant = textOf(name);
      if (constant !== undefined) defineConstant(run, module, constant, value);
      return value;
    },
    "const_defined?": (module, { run, args }) => {
      const name = textOf(args[0]);
      const places = args[1] === false ? [module] : [...module.ancestors(), run.object];
      return name === undefined || name.includes(":") ? undefined : isConstantDefined(run, places, name);
    },
    "attr attr_reader attr_writer attr_accessor": defineAttributes,
    "define_method define_singleton_method": (module, { run, name, args, block }) => {
      const owner = name === "define_method" ? module : module.singleton;
      for (const method of textsOf(args.slice(0, 1))) {
        defineMethod(run, owner, method, block instanceof Closure ? { closure: block } : undefined);
      }
      return undefined;
    },
    alias_method: (module, { run, args }) => {
      const [name, original = ""] = textsOf(args);
      const owner = module.ancestors().find(({ methods }) => methods.has(original));
      if (name !== undefined) defineMethod(run, module, name, owner?.methods.get(original)?.body);
      return undefined;
    },
    // An approximation: all of the module's methods become callable on the module itself.
    module_function: (module) => (module.singleton.mixIn(module, "include"), undefined),
    "private public protected private_constant private_class_method": () => undefined,
    new: (module, site) => {
      if ((module.isForeign && !module.isFromGem) || module.kind !== "class") return undefined;
      const instance = new Instance(module);
      callHook(site, instance, "initialize", site.args, site.block);
      return instance;
    },
  }),
};

function mixIn(module: RubyModule, site: Site): Value {
  const { run, name, args } = site;
  if (run.isDryRun) return module;
  for (const mixin of args.toReversed()) {
    if (!(mixin instanceof RubyModule)) continue;
    const target = name === "extend" ? module.singleton : module;
    const isNew = !target.ancestors().includes(mixin);
    target.mixIn(mixin, name === "prepend" ? "prepend" : "include");
    if (isNew && module.isForeign && run.names.isCore(module.name) === "always")
      run.coreMixins.push({ file: run.fileLoad.file, owner: target, mixin });
    if (isNew && name !== "extend") run.context.onMixIn(site, module, mixin);
    run.loadEvents += 1;
    callHook(site, mixin, HOOKS[name] ?? "", [module]);
  }
  return module;
}

function create(site: Site, kind: "class" | "module", superclass?: Value): Value {
  const { run, block } = site;
  const module = newModule(run, "", kind);
  if (superclass instanceof RubyModule && superclass !== run.object) {
    module.inherit(superclass);
    callHook(site, superclass, "inherited", [module]);
  }
  if (block instanceof Closure) runBlock(run, block, [module], { self: module, definee: module });
  return module;
}

function defineAttributes(module: RubyModule, { run, name, args }: Site): Value {
  for (const attribute of textsOf(args)) {
    const body = { attribute: `@${attribute}` };
    if (name !== "attr_writer") defineMethod(run, module, attribute, body);
    if (name === "attr_writer" || name === "attr_accessor") defineMethod(run, module, `${attribute}=`, body);
  }
  return undefined;
}
