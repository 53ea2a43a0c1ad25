en:
  title: Draft title
  greeting: "Draft for %{name}"
  unread:
    one: Draft one
    other: "Draft %{count}"
