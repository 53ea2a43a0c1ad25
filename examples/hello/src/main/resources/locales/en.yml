en:
  greeting: "Hi %{name}! Feeling %{adjective}?"
  inbox:
    # The line at the top of the mailbox.
    unread:
      zero: No mail
      one: One message
      other: "%{count} messages"
  farewell: See you soon
