en:
  bye: Goodbye from billing
  legacy: Billing's own
  place: Billing's place
  billing:
    due: "%{name} owes %{amount}"
    too_long: "${1+1} is over %{max}"
  Size: {invoice: {number: "%{field} has %{max} digits at most"}}
  jakarta.validation.constraints.Null.message: Billing wants nothing
de:
  bye: Auf Wiedersehen
  billing:
    due: "%{amount} schuldet %{name}"
