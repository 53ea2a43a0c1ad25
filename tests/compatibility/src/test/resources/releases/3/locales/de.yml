de:
  title: Teeladen 🍵
  greeting: "%{mood}? Grüß dich, %{name}"
  range: "%{min} bis %{max} %{unit}"
  inbox:
    unread: {one: Ein Brief, other: "%{count} Briefe"}
  says: "Man sagt %{content}"
  steps: [Kochen, "%{tea} ziehen lassen"]
  imprint: "Impressum von %{owner}"
  open: {sunday: Geschlossen, other: "Offen bis %{hour}"}
  summary: "Bei %{brand}: %{letters}"
  motto: "<i>Trink</i> Tee"
