import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['artifacts/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' } },
  { ignores: ['src/'], languageOptions: { globals: globals.node } },
  { files: ['src/**/*.js'], languageOptions: { globals: globals.browser }, rules: { 'no-redeclare': ['error', { builtinGlobals: false }] } },
];
