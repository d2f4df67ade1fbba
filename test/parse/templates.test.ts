import { expect, test } from "@jest/globals";
import type { Syntax } from "../../src/parse/facts.ts";
import { roleOf, syntaxOf } from "../../src/project/file-roles.ts";
import { factsOf } from "./support/facts.ts";

// In each template, the constant `L3` is code on line 3, and `Prose` is not code.
const HAML = `!!!
%p Prose, Prose = Prose #{L2} \\#{Prose}
%a.b#c{href: L3, title: "}",
       id: L4}(d="Prose #{L4b}")[L4c]<= L4d
- if L5 # it's a comment
  != L6
- elsif L7
  - L8.each do |item|
    &= item + L9
- else
  = link_to L11,
      L12
- case L13
- when L14
  ~ L15
-# Prose
  = Prose
/ Prose #{L18}
:javascript
  Prose(#{L20})

  - Prose
:ruby
  L24
= L25 + |
  L26   |
\\= Prose
#{L28} Prose
%p== Prose #{L29}
- # Prose,
- L31
`;

const SLIM = `doctype html
p Prose, Prose = Prose #{L2}
a.b#c href=L3.d(1, 2) title="Prose #{L3b}" *L3c = L3d
a(href=L4 disabled
  id=L5) Prose
- if L6 # it's a comment
  == L7
- else
  - L9.each do |item|
    li: a =< item + L10
= link_to L11,
    L12
- case L13
- when L14
  | Prose
    = Prose #{L16}
/ Prose
  = Prose
javascript:
  Prose(#{L20})
ruby:
  L22
<b title="#{L23}">
  = L24 \\
    + L25
p Prose
  Prose = Prose
`;

const ERB = `Prose <%# Prose %><%% Prose %>
<% if L2 # it's a comment %><%= L2b -%><% end %>
<%= L3.a do %>Prose<% end %>
`;

test.each<[Syntax, string]>([
  ["haml", HAML],
  ["haml", HAML.replaceAll("\n", "\r\n")],
  ["slim", SLIM],
  ["erb", ERB],
])("the constants in %s are found on their lines, and prose is not code", (syntax, template) => {
  const { constantUses, problem } = factsOf(template, syntax);
  const expected = [...template.matchAll(/L(\d+)\w?/g)].map(([name, line]) => `${name}:${line}`);
  expect(constantUses.map(({ name, line }) => `${name}:${line}`).sort()).toEqual(expected.sort());
  expect(problem).toBeUndefined();
});

test.each<Syntax>(["haml", "slim", "erb", "ruby"])("%s that does not parse still gives its words", (syntax) => {
  expect(factsOf("= ] <% ] CSV %>", syntax)).toMatchObject({
    problem: { reason: "syntax" },
    mentions: expect.arrayContaining(["CSV"]),
  });
});

test("in a file that a generator copies, only the ERB counts", () => {
  expect(factsOf("Prose <%= SecureRandom.hex %>", "data").mentions).toEqual(["SecureRandom", "hex"]);
});

test.each([
  ["app/views/a/index.csv.ruby", "ruby"],
  ["app/views/a/show.json.rabl", "ruby"],
  ["app/views/a/show.xlsx.axlsx", "ruby"],
  ["app/components/a.html.slim", "slim"],
  ["app/views/a/show.html.liquid", "words"],
  ["views/about.md", "words"],
  ["lib/generators/a/templates/README", "data"],
  ["lib/generators/a/templates/a.js", "data"],
])("%s is a template, read as %s", (path, syntax) => {
  expect([roleOf(path), syntaxOf(path)]).toEqual(["template", syntax]);
});

test.each(["app/javascript/views/a.vue", "app/views/logo.png", "lib/generators/a/templates/.keep", "docs/a.md"])(
  "%s is not a template",
  (path) => {
    expect(roleOf(path)).toBeUndefined();
  },
);
