# Tests find these keys in bundles that only they name, or miss them on purpose.
ignore:
  unknown-key: [a, brand, nested, nothing]
