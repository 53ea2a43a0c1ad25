de:
  shop:
    name: Blatt & Kessel
    language: Sprache
    edit: Texte bearbeiten
  products:
    title: Alles für den Tee
    added: Im Sortiment seit dem %{date}
    total: {one: Ein Produkt, other: "%{count} Produkte"}
    stock: {zero: Ausverkauft, one: Nur noch ein Stück, other: "%{count} auf Lager"}
    price: "%{amount}"
    kind: {loose_tea: Loser Tee, teaware: Teegeschirr, accessory: Zubehör}
    order: Bestellen
  order:
    name: Ihr Name
    email: E-Mail-Adresse
    quantity: Menge
    submit: Bestellung abschicken
    thanks_html: Danke, %{name}! Wir liefern %{count} × <b>%{product}</b>.
  errors:
    summary: Bitte korrigieren Sie die markierten Felder.
    blank: Bitte füllen Sie dieses Feld aus.
    email: Das ist keine E-Mail-Adresse.
    too_long: Erlaubt sind höchstens %{count} Zeichen.
    too_few: Bestellen Sie mindestens %{count} Stück.
    too_many: Sie können höchstens %{count} Stück bestellen.
    shortage: "So viel kann %{shop} nicht liefern. %{stock}."
  typeMismatch: Bitte geben Sie eine ganze Zahl ein.
  login:
    title: Anmelden
    user: Benutzername
    password: Passwort
    failed: Der Name oder das Passwort ist falsch.
    signed_out: Sie haben sich abgemeldet.
  error_page:
    forbidden:
      title: Nicht erlaubt
      text: Dazu fehlt Ihnen die Berechtigung, oder die Seite war zu lange geöffnet. Gehen Sie zurück, laden Sie sie neu und versuchen Sie es noch einmal.
    not_found:
      title: Seite nicht gefunden
      text: Unter dieser Adresse gibt es nichts. Vielleicht enthält sie einen Tippfehler.
    server:
      title: Etwas ist schiefgegangen
      text: Der Fehler liegt bei uns. Bitte versuchen Sie es später noch einmal.
    request:
      title: Das hat nicht geklappt
      text: Der Shop konnte diese Anfrage nicht verarbeiten.
    back: Zurück zu den Produkten
