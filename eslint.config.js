import js from "@eslint/js";
import importSort from "eslint-plugin-simple-import-sort";
import globals from "globals";
import ts from "typescript-eslint";

/** The folders of src/. Each may import only from those before it. */
const LAYERS = [
  ..."core spaces problems search algorithms engines solver arrange plan formats worker".split(" "),
  ..."files compile experiments report cli".split(" ").map((folder) => `node/${folder}`),
  "entries",
];

const layerRules = LAYERS.map((layer, index) => {
  const later = LAYERS.slice(index + 1).map((name) => ({
    regex: `^(\\.\\./)+${name.replace("node/", "(node/)?")}/`,
    message: `Imports point one way: ${layer} comes before ${name}.`,
  }));
  const node = layer.startsWith("node/") ? [] : [{ regex: "^node:", message: "The core runs in browsers." }];
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [...later, ...node] }] },
  };
});

const ASSIGNMENT_AS_VALUE = `AssignmentExpression:not(${[
  "ExpressionStatement > *",
  "ForStatement > .init",
  "ForStatement > .update",
  "ForStatement > SequenceExpression > *",
].join(", ")})`;

const PLAIN_ASSIGNMENT = { selector: ASSIGNMENT_AS_VALUE, message: "Assign in a statement of its own." };

/** A lookbehind anywhere in a bundle keeps all of it from loading. */
const TOO_NEW = [
  String.raw`Literal[raw=/\(\?<[=!]/]`,
  String.raw`TemplateElement[value.raw=/\(\?<[=!]/]`,
  "StaticBlock",
  "CallExpression > MemberExpression > .property[name=/^(toSorted|toReversed|toSpliced|with)$/]",
];

export default ts.config(
  { ignores: ["dist/", "build/", "test/fixtures/compiled-*", "**/*.generated.ts"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { "import-sort": importSort },
    rules: {
      eqeqeq: "error",
      "import-sort/imports": ["error", { groups: [["^node:", "^@?\\w", "^\\."]] }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{src,bench,playground,assembly}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{src,bench,playground,assembly,scripts}/**"],
    // The baseline is timed as it stands.
    ignores: ["bench/speed/baseline.js"],
    rules: {
      "no-nested-ternary": "error",
      "no-restricted-syntax": [
        "error",
        PLAIN_ASSIGNMENT,
        ...TOO_NEW.map((selector) => ({ selector, message: "Safari 15.4 lacks this." })),
      ],
    },
  },
  { files: ["src/node/**"], rules: { "no-restricted-syntax": ["error", PLAIN_ASSIGNMENT] } },
  { files: ["src/formats/**"], rules: { complexity: ["error", 20] } },
  // AssemblyScript has 64-bit integer literals.
  { files: ["assembly/**/*.ts"], rules: { "no-loss-of-precision": "off" } },
  layerRules,
);
