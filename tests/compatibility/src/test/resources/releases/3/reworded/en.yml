en:
  title: Tea house
  inbox:
    unread: {zero: No cards, one: One card, other: "%{count} cards"}
  invoice: "Pay %{total} by %{due}"
  steps: [Heat, "Brew %{tea}"]
  brand: Pot & Co
