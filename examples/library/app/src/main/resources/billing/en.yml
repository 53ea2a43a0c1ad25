en:
  title: "Receipt %{number}"
