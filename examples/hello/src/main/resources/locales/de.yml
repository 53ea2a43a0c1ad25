de:
  greeting: "Hallo %{name}! Heute %{adjective}?"
  inbox:
    unread:
      zero: Keine Post
      one: Eine Nachricht
      other: "%{count} Nachrichten"
  farewell: Bis bald
  invoice: "Bitte zahlen Sie %{total} bis zum %{due}."
  visit: {other: "Ihr %{count}. Besuch"}
