en:
  hi: Hi %{name}
  bye: Bye
  # @format total: currency(EUR)
  price: Only %{total}
  # @ordinal
  place: {one: "%{count}st", two: "%{count}nd", few: "%{count}rd", other: "%{count}th"}
