en:
  hi: Hi %{name}, from %{town}
  bye: Bye
  Saved: It is saved.
  All saved: All is saved.
  dialog: {Done: It is done.}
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
  inn: Teapot Inn
  # @select room: com.example.app.Room
  room: {single: a single room, twin_bed: "a twin room for %{name}"}
  # @format files: message(files), inn: message(inn)
  sent: "%{files} sent to %{inn}"
de:
  inn: Zur Teekanne
  room: {single: ein Einzelzimmer, twin_bed: "ein Zweibettzimmer für %{name}"}
  sent: "%{inn}: %{files}"
  invoice: "%{total} bis %{due}"
  too_few: Mindestens %{count}
  place: {other: "%{count}."}
  hi: Aus %{town} grüßt %{name}
  bye: Tschüss
  Saved: It is saved.
  All saved: All is saved.
  dialog: {Done: It is done.}
fr:
  bye: Salut
pt-BR:
  bye: Tchau
