import { expect, test } from "@jest/globals";
import { lockfile } from "../gems/support.ts";
import { serveGems } from "../support/gem-source.ts";
import { describeWith } from "../support/tools.ts";
import { Scenario } from "./support/scenario.ts";

describeWith("ruby")("the action's read-gems", () => {
  test("contacts the source only with `download`, sends it no token, and counts no gem's file in `added`", async () => {
    const source = await serveGems({
      "pooler-1.0.0/lib/pooler.rb": "",
      "pooler-1.1.0/lib/pooler.rb": 'require "timers"\n',
      "timers-4.0.0/lib/timers.rb": "",
    });
    const base = {
      ".require-diff.yml": "entries: [main.rb]\n",
      "main.rb": 'require "pooler"\n',
      Gemfile: 'gem "pooler"\n',
      ...lockfile(source.url, "pooler (1.0.0)"),
    };
    const pull = await Scenario.open(lockfile(source.url, "pooler (1.1.0)", "  timers", "timers (4.0.0)"), { base });

    const byDefault = await pull.run();
    expect(byDefault.summary).toContain("`pooler 1.1.0` is not installed");
    expect([source.requests, pull.github.comments]).toEqual([[], []]);

    expect(await pull.run({ "read-gems": "download" })).toMatchObject({ status: 0, outputs: { added: "0" } });
    expect(pull.comment).toContain(`${pull.link(pull.head, "Gemfile.lock#L4")} | \`pooler\` | 1.0.0 → 1.1.0`);
    const headers = new Set(source.requests.flatMap((request) => Object.keys(request.headers)));
    expect(headers).toEqual(new Set(["user-agent", "host", "connection"]));
  });
});
