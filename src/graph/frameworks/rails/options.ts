import { type Idioms, instanceOf, methodsOf } from "../../idioms/idiom.ts";
import { send } from "../../replay/dispatch.ts";
import type { Site } from "../../replay/run.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { RubyObject, Sym, Table, textOf, textsOf, type Value } from "../../ruby/values.ts";
import { noteSetting } from "./early-loads.ts";
import { applicationRootOf } from "./environment.ts";

/** Methods of Hash that take no argument, and so look like the name of a setting. */
const HASH_METHOD =
  /[?!]$|^(to_|deep_|with_)|_keys$|^(keys|values|dup|clone|size|length|count|compact|first|presence)$/;

/** An `ActiveSupport::OrderedOptions`, such as `config.active_record`. */
export class Options extends RubyObject {
  readonly className = "ActiveSupport::OrderedOptions";
  readonly values = new Map<string, Value>();

  constructor(
    /** Code that we do not see may set any key. */
    public isOpen: boolean,
    /** Its name under `config`. */
    public name?: string,
  ) {
    super();
  }

  get(key: string | undefined): Value {
    if (key !== undefined && this.values.has(key)) return this.values.get(key);
    return this.isOpen || key === undefined ? undefined : null;
  }
}

export const OPTIONS: Idioms = {
  "ActiveSupport::OrderedOptions.new": ({ run, self, args, block }) => {
    const isPlain = self instanceof RubyModule && /^ActiveSupport::(Ordered|Inheritable)Options$/.test(self.name);
    return isPlain ? new Options(args.length > 0 || block !== null || applicationRootOf(run) === undefined) : undefined;
  },
  ...methodsOf("ActiveSupport::OrderedOptions#", instanceOf(Options), {
    "[]": (options, { run, args }) => (run.isDryRun ? undefined : options.get(textOf(args[0]))),
    "[]=": (options, site) => set(options, site, textOf(site.args[0]), site.args[1]),
    delete: (options, { run, args }) => {
      const [key = "", value] = [textOf(args[0]), options.get(textOf(args[0]))];
      if (run.isDryRun) return undefined;
      if (run.fileLoad.unknownConditions === 0) options.values.delete(key);
      return value;
    },
    "key? has_key?": ({ values, isOpen }, { args }) => values.has(textOf(args[0]) ?? "") || (isOpen && undefined),
    "each each_pair": (options, site) => send({ ...site, self: tableOf(options, []) }),
    except: (options, { args }) => tableOf(options, textsOf(args)),
    "merge! update reverse_merge! replace": (options) => ((options.isOpen = true), options),
    "*": (options, site) => {
      const { run, name, args, block } = site;
      if (/\w=$/.test(name)) return set(options, site, name.slice(0, -1), args[0]);
      return run.isDryRun || args.length > 0 || block !== null || HASH_METHOD.test(name)
        ? undefined
        : options.get(name);
    },
  }),
};

function set(options: Options, site: Site, key: string | undefined, value: Value): Value {
  const { run } = site;
  if (run.isDryRun) return value;
  if (key === undefined) options.isOpen = true;
  else {
    options.values.set(key, options.get(key));
    run.assign(options.values, key, value);
    if (options.name !== undefined) noteSetting(site, options.name, key);
  }
  return value;
}

function tableOf({ values, isOpen }: Options, except: string[]): Table {
  const table = new Table();
  table.isOpen = isOpen;
  for (const [key, value] of values) if (!except.includes(key)) table.set(new Sym(key), value);
  return table;
}
