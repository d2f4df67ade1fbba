import { ancestorsOf } from "../replay/dispatch.ts";
import type { Instance, Method, RubyModule } from "../ruby/ruby-module.ts";

/** The definitions of a method that were replayed, in the order in which `super` reaches them. */
export function methodsOf(receiver: RubyModule | Instance, name: string): Method[] {
  return ancestorsOf(receiver).flatMap(({ methods }) => methods.get(name) ?? []);
}

export function methodOf(receiver: RubyModule | Instance, name: string): Method | undefined {
  return methodsOf(receiver, name)[0];
}
