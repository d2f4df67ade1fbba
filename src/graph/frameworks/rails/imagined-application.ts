import { setConstant, standIn } from "../../replay/constants.ts";
import { start } from "../../replay/loader.ts";
import type { EarlyLoad } from "../../replay/log.ts";
import { newFileLoad, Run, type ReplayContext } from "../../replay/run.ts";
import { bodyFrame } from "../../ruby/frame.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { boot } from "./boot.ts";
import { HOOKED_CLASSES } from "./hooked-classes.ts";
import { railsClass, RailsProcess, Railtie } from "./process.ts";

const FROM_RAILS_ALL = ["Rails::Railtie", "Rails::Engine", "Rails::Application", "ActiveSupport"];

export interface GemBoot {
  earlyLoads: readonly EarlyLoad[];
  hasRailtie: boolean;
}

/** Loads a gem as `Bundler.require` does in an application with all of Rails, and then runs the gem's initializers. */
export function bootWithGem(context: ReplayContext, entry: string): GemBoot {
  const run = new Run(context, "entry");
  const rails = run.stateOf(RailsProcess);
  rails.hasImaginedApplication = true;
  for (const name of [...FROM_RAILS_ALL, ...HOOKED_CLASSES.keys()]) define(run, name);
  start(run, entry);
  const hasRailtie = [...rails.railties.values()].some(({ of }) => !of.isForeign);

  const application = new Railtie(new RubyModule("", "class"), railsClass(run, "Rails::Application"), undefined);
  rails.railties.set(application.of, application);
  run.fileLoad = newFileLoad(entry, true);
  const call = { is: "call" as const, name: "initialize!", args: [], line: 1 };
  const frame = bodyFrame(entry, run.main, run.topScope);
  boot(application, { run, frame, call, name: call.name, self: application, args: [], block: null });
  return { earlyLoads: run.log.earlyLoads, hasRailtie };
}

function define(run: Run, fullName: string): void {
  let owner = run.object;
  for (const name of fullName.split("::")) {
    const module = standIn(run, owner, name);
    setConstant(run, owner.binding(name), module);
    owner = module;
  }
}
