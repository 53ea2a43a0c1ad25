# A wrong key in a template or in Java fails the build.
checks:
  unknown-key: error
  wrong-arguments: error
  unescaped-text: error
  missing-key: warning
