# A test gives this key to a constraint that lacks its attributes.
ignore:
  wrong-arguments: [range]
