en:
  greeting: "Hi %{name}! Feeling %{adjective}?"
  inbox:
    # The line at the top of the mailbox.
    unread:
      zero: No mail
      one: One message
      other: "%{count} messages"
  farewell: See you soon
  # @format total: currency(EUR), due: date(long)
  invoice: "Please pay %{total} by %{due}."
  # @ordinal
  visit:
    one: Your %{count}st visit
    two: Your %{count}nd visit
    few: Your %{count}rd visit
    other: Your %{count}th visit
