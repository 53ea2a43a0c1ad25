de:
  title: "Rechnung %{number}"
  items:
    one: ein Artikel
    other: "%{count} Artikel"
