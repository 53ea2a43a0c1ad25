en:
  bye: Bye
de:
  bye: Ade
