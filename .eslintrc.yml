root: true
extends: eslint:recommended
env: {browser: true, es2020: true}
rules: {eqeqeq: error, no-var: error, prefer-const: error, curly: error, no-eval: error}
