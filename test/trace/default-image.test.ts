import { expect, it } from "@jest/globals";
import { defaultConfig } from "../../src/config/config.ts";
import { Repository } from "../../src/git/repository.ts";
import { defaultImage } from "../../src/trace/run/default-image.ts";
import { commit, scratchFolder, type Files } from "../support/repository.ts";

it.each<[Files, string, object?]>([
  [{}, "latest"],
  [{ ".ruby-version": "\ufeffruby-3.3.6\r\n" }, "3.3.6"],
  [{ ".tool-versions": "nodejs 20.1.0\nruby 3.4.1\n" }, "3.4.1"],
  [{ "mise.toml": '[tools]\nnode = "20.1"\nruby = "3.4.2"\n' }, "3.4.2"],
  [{ ".config/mise.toml": "[tools]\nruby = { version = '3.3' }\n" }, "3.3"],
  [{ ".mise.toml": '[tools]\nruby = ["3.4", "3.3"]\n', ".tool-versions": "ruby 3.2.1\n" }, "3.4"],
  [{ Gemfile: "ruby '>= 3.1.0', '< 3.4.0'\n" }, "3.1"],
  [{ Gemfile: 'ruby ">= 2.7"\n' }, "latest"],
  [{ "gems.rb": 'ruby "3.2.4"\n' }, "3.2.4"],
  [{ ".ruby-version": "3.2\n", Gemfile: 'ruby "3.2.4"\n' }, "3.2.4"],
  [{ Gemfile: 'ruby "~> 3.2.0"\n' }, "3.2"],
  [{ "Gemfile.lock": "RUBY VERSION\n   ruby 3.1.2p20\n" }, "3.1.2"],
  [{ ".ruby-version": "3.3.6 --privileged\n" }, "3.3.6"],
  [{ ".ruby-version": "jruby-9.4.0.0\n" }, "latest"],
  [{ ".ruby-version": "3.3.6\n", "api/Gemfile": "" }, "3.3.6", { directory: "api" }],
  [{ ".ruby-version": "3.3.6\n" }, "3.3.6", { ruby: "3.1" }],
  [{}, "3.1", { ruby: "3.1" }],
])("reads %j as Ruby %s", async (...[files, tag, settings]) => {
  const dir = scratchFolder();
  commit(dir, files);
  const repository = await Repository.open(dir);
  const image = await defaultImage({
    revision: await repository.revision("HEAD"),
    config: { ...defaultConfig(), ...settings },
  });
  repository.close();
  expect(image).toBe(`docker.io/library/ruby:${tag}`);
});
