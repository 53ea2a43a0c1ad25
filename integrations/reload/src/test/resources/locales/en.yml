en:
  hi: Hi %{name}
  bye: Bye
