import type { MethodUse } from "../../../parse/facts.ts";
import type { Edge } from "../../require-graph.ts";

// A library that is required before Bundler is set up comes in its newest installed version. If the bundle locks
// another, the boot fails with "You have already activated optparse 0.6.0, but your Gemfile requires optparse 0.4.0".

export function loadsBundlerSetup({ feature }: Edge): boolean {
  return /^bundler\/(setup|inline)(\.rb)?$/.test(feature);
}

/** `Bundler.setup`, `Bundler.require`, or the `gemfile` block of `bundler/inline`. */
export function callsBundlerSetup({ on = "", name }: MethodUse): boolean {
  return /^(::)?Bundler$/.test(on) ? name === "setup" || name === "require" : on === "self" && name === "gemfile";
}
