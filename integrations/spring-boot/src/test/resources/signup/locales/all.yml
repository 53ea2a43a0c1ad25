en:
  title: Sign up
  name: Name
  town: Town
  # @args arg0, arg1, arg2
  between: Between %{arg2} and %{arg1}
  hello: Hello %{arg0}
  # @positions arg0, count
  won: {one: "%{arg0} won once", other: "%{arg0} won %{count} times"}
  error: Error
  error.gone: Gone
  menu.open: Open
  Size.form.name: {one: "%{field}: one letter", other: "%{field}: at most %{max}"}
  # @args arg0, arg1, arg2
  Size.form.town: "%{arg0}: %{arg2} to %{arg1}"
  # @args arg0, arg1
  # @positions arg0, arg1, count
  Size.form.tag: {one: "One letter, up to %{arg1}", other: "%{count} letters, up to %{arg1}"}
  Size.query: From %{min} to %{max}
  typeMismatch: "%{field} is no number"
  taken: "%{value} is taken by %{owner}"
  required: "%{arg0} can't be empty"
  range: "%{validatedValue} is not from %{min} to %{max}"
  max: Maximum
  risky: "${1+1} {min} \\ %{max}"
de:
  title: Anmelden
