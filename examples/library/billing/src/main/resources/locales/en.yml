en:
  title: "Invoice %{number}"
  items:
    one: one item
    other: "%{count} items"
