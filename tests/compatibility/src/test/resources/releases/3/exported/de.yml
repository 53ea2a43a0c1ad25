de:
  title: Entwurf Titel
  greeting: "Entwurf für %{name}"
  unread:
    one: Entwurf eins
    other: "Entwurf %{count}"
