import { type Idioms, instanceOf, methodsOf } from "../../idioms/idiom.ts";
import { readConstant } from "../../replay/constants.ts";
import { defineMethod } from "../../replay/definitions.ts";
import { ancestorsOf, send, yieldTo } from "../../replay/dispatch.ts";
import type { Site } from "../../replay/run.ts";
import { Instance, RubyModule } from "../../ruby/ruby-module.ts";
import { keywordIn, Sym, Table, textOf, textsOf, type Value } from "../../ruby/values.ts";

/** ActiveSupport's macros that write methods as strings, which the replay does not evaluate. */
export const ACCESSORS: Idioms = methodsOf("Module#", instanceOf(RubyModule), {
  "mattr_accessor cattr_accessor mattr_reader cattr_reader mattr_writer cattr_writer": (module, site) => {
    const owner = module.attached ?? module;
    for (const name of textsOf(site.args)) {
      const variable = `@@${name}`;
      const initial = site.block === null ? defaultOf(site) : yieldTo(site, []);
      if (!site.run.isDryRun && (initial !== null || !owner.variables.has(variable)))
        owner.variables.set(variable, initial);
      defineAccessor(site, owner, name, variable, () => owner);
    }
    return undefined;
  },
  class_attribute: (module, site) => {
    const owner = module.attached ?? module;
    for (const name of textsOf(site.args)) {
      const variable = `class_attribute ${name}`;
      if (!site.run.isDryRun) owner.variables.set(variable, defaultOf(site));
      defineAccessor(site, owner, name, variable, ({ self, name: method }) => {
        if (!(self instanceof RubyModule || self instanceof Instance)) return undefined;
        const classes = ancestorsOf(self).map((each) => each.attached ?? each);
        return method.endsWith("=") ? self : [self, ...classes].find(({ variables }) => variables.has(variable));
      });
    }
    return undefined;
  },
  delegate: (module, { run, args, frame, call }) => {
    const target = textOf(keywordIn(args, "to"));
    if (keywordIn(args, "prefix") !== undefined) return undefined;
    const receiverFor = (site: Site): Value => {
      const { self } = site;
      if (target === undefined) return undefined;
      if (/^[A-Z]/.test(target))
        return readConstant({ is: "constant", path: target.split("::"), line: call.line }, frame, run);
      if (!target.startsWith("@")) return send({ ...site, name: target, args: [], block: null }, true);
      return !run.isDryRun && (self instanceof RubyModule || self instanceof Instance)
        ? self.variables.get(target)
        : undefined;
    };
    for (const name of textsOf(args))
      defineMethod(run, module, name, { idiom: (site) => send({ ...site, self: receiverFor(site) }) });
    return undefined;
  },
});

function defaultOf({ args }: Site): Value {
  const options = args.at(-1);
  return options instanceof Table && options.has(new Sym("default")) ? keywordIn(args, "default") : null;
}

function defineAccessor(
  { run }: Site,
  owner: RubyModule,
  name: string,
  variable: string,
  holderFor: (site: Site) => RubyModule | Instance | undefined,
): void {
  const idiom = (site: Site): Value => {
    const holder = run.isDryRun ? undefined : holderFor(site);
    if (holder && site.name.endsWith("=")) run.assign(holder.variables, variable, site.args[0]);
    return holder?.variables.get(variable);
  };
  for (const module of [owner, owner.singleton]) {
    for (const method of [name, `${name}=`]) defineMethod(run, module, method, { idiom });
  }
}
