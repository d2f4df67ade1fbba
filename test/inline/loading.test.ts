import path from "node:path";
import { expect, test } from "@jest/globals";
import { describeWith } from "../support/tools.ts";
import { PROGRAMS } from "./programs.ts";
import { pack, repositoryOf, ruby } from "./support.ts";

describeWith("ruby")("a packed script, like Ruby on the files themselves,", () => {
  test.each(Object.entries(PROGRAMS))("%s", (_, { files, prints, status = 0, include }) => {
    const dir = repositoryOf({ "lib/.keep": "", ...files });
    const printed = (root: string) => ({ status, stdout: prints.replaceAll("ROOT", root), stderr: "" });
    expect(ruby(dir, ["-Ilib", path.join(dir, "main.rb")])).toEqual(printed(dir));

    const { folder, script } = pack(dir, ["main.rb", ...(include ? ["--include", include] : [])]);
    expect(ruby(folder, ["tool.rb"])).toEqual(printed(script));
  });
});
