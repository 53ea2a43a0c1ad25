en:
  hi: Hi %{name}, from %{town}
  bye: Bye
  files: {one: One file, other: "%{count} files"}
  days: [Mon, Tue]
  note_html: <b>%{name}</b>
  too_long: {one: At most one letter, other: "At most %{count} letters"}
  # @format total: currency(EUR), due: date(long)
  invoice: "%{total} by %{due}"
  # @format count: number
  too_few: At least %{count}
  # @ordinal
  place: {one: "%{count}st", two: "%{count}nd", few: "%{count}rd", other: "%{count}th"}
de:
  invoice: "%{total} bis %{due}"
  too_few: Mindestens %{count}
  place: {other: "%{count}."}
  hi: Aus %{town} grüßt %{name}
  bye: Tschüss
fr:
  bye: Salut
pt-BR:
  bye: Tchau
