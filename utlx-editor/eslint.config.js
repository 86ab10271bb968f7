import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const MARKUP = "Identifier[name=/^(inner|outer|insertAdjacent)HTML$/]";

export default defineConfig({ ignores: ["target"] }, js.configs.recommended, {
  files: ["src/**/*.{js,ts}"],
  extends: [typescript.configs.recommendedTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    // tsc knows the globals.
    "no-undef": "off",
    // The global "require" is Monaco's loader.
    "@typescript-eslint/no-require-imports": "off",
    "no-restricted-syntax": ["error", { selector: MARKUP, message: "Data must stay text." }],
  },
});
