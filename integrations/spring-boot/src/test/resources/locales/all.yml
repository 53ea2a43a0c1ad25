en:
  hi: Hi %{name}, from %{town}
  bye: Bye
  files: {one: One file, other: "%{count} files"}
  days: [Mon, Tue]
  note_html: <b>%{name}</b>
  too_long: {one: At most one letter, other: "At most %{count} letters"}
de:
  hi: Aus %{town} grüßt %{name}
  bye: Tschüss
fr:
  bye: Salut
pt-BR:
  bye: Tchau
