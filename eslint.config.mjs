import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Holds the import arrows of docs/architecture.md. */
function forbidImports(folder, layers, packages = []) {
  const patterns = [`(^|/)(${layers.join('|')})/`, ...packages.map((name) => `^${name}(/|$)`)];
  const message = `${folder} must not depend on this: see docs/architecture.md.`;
  const dynamic = patterns.map((regex) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    files: [`${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.map((regex) => ({ regex, message })) }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

const aboveEngine = ['elements', 'testing'];

export default defineConfig(
  globalIgnores(['**/dist/', 'reports/', 'demo/public/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions are expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  forbidImports('src/engine/scene', [...aboveEngine, 'render', 'assets', 'animation'], ['lit']),
  forbidImports('src/engine/animation', [...aboveEngine, 'render', 'assets'], ['lit']),
  forbidImports('src/engine/assets', [...aboveEngine, 'render'], ['lit']),
  forbidImports('src/engine/render', [...aboveEngine, 'assets', 'animation'], ['lit']),
  forbidImports('src/elements', ['testing']),
);
