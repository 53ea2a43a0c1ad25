# The first text of each kind in Workload, which checks that they are the same.
en:
  title: Your basket
  greeting: "Hi %{name}! Feeling %{mood}?"
  files: {one: "%{count} file", other: "%{count} files"}
  account: {profile: {header: {greeting: "Hi %{name}! Feeling %{mood}?"}}}
de:
  title: Dein Warenkorb
  greeting: "Hallo %{name}! Heute %{mood}?"
  account: {profile: {header: {greeting: "Hallo %{name}! Heute %{mood}?"}}}
ru:
  files: {one: "%{count} файл", few: "%{count} файла", many: "%{count} файлов", other: "%{count} файла"}
