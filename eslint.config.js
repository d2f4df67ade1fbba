import path from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Data flows one way: a folder of `src` imports only from those before it. */
const STAGES = [
  "config",
  "git",
  "parse",
  "catalog",
  "gems",
  "project",
  "graph",
  "explore",
  "inline",
  "checks",
  "compare",
  "trace",
  "render",
  "github",
  "commands",
];

const SOURCE = path.join(import.meta.dirname, "src");
const OPEN_TO_ALL = ["user-error.ts", "assets.ts", "collections.ts"].map((file) => path.join(SOURCE, file));

/** Packages that one stage alone may know. */
const OWNERS = { "@ruby": "parse", "@octokit": "github", "@actions": "github", commander: "commands" };

const importDirection = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const stageOf = (file) => /^([^/]+)\//.exec(path.relative(SOURCE, file).replaceAll(path.sep, "/"))?.[1];
    const own = stageOf(context.filename);
    if (own === undefined) return {};

    const problemWith = (specifier) => {
      if (!STAGES.includes(own)) return `Give src/${own} its place among the stages in eslint.config.js.`;
      if (!specifier.startsWith(".")) {
        const owner = OWNERS[specifier.split("/")[0]] ?? own;
        return owner === own ? undefined : `Only src/${owner} may import ${specifier}.`;
      }
      const target = path.resolve(path.dirname(context.filename), specifier);
      if (OPEN_TO_ALL.includes(target)) return undefined;
      const position = STAGES.indexOf(stageOf(target));
      return position >= 0 && position <= STAGES.indexOf(own) ? undefined : `src/${own} comes before ${specifier}.`;
    };
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType"({ source }) {
        const message = typeof source?.value === "string" && problemWith(source.value);
        if (message) context.report({ node: source, message });
      },
    };
  },
};

export default defineConfig(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  { languageOptions: { globals: { console: "readonly", process: "readonly" } }, rules: { eqeqeq: "error" } },
  {
    files: ["{src,scripts}/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { local: { rules: { "import-direction": importDirection } } },
    rules: {
      "local/import-direction": "error",
      "no-console": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "ImportDeclaration[source.value='zod'] > ImportSpecifier[imported.name='z']",
          message: "Write `import * as z`. This form bundles all of zod, which slows every start.",
        },
      ],
    },
  },
  {
    files: ["test/**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
);
