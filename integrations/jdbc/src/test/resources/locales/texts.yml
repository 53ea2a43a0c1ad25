en:
  a: First
de:
  a: Erster
