fr:
  title: "Facture %{number}"
  items:
    one: "%{count} article"
    other: "%{count} articles"
