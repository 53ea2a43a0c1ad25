de:
  greeting: "Hallo %{name}! Heute %{adjective}?"
  inbox:
    unread:
      zero: Keine Post
      one: Eine Nachricht
      other: "%{count} Nachrichten"
  farewell: Bis bald
