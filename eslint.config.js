const js = require('@eslint/js');
const globals = require('globals');

module.exports = [
  { ignores: ['dist', 'target'] },
  js.configs.recommended,
  { files: ['static/**/*.js', 'docs/**/*.js'], languageOptions: { sourceType: 'script', globals: globals.browser } },
  { files: ['*.js', 'scripts/**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  // Parts of a test run in the page, where `el` is the widget and `deck` the slides.
  {
    files: ['tests/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { ...globals.node, ...globals.browser, el: 'readonly', deck: 'readonly' } },
  },
];
