# The texts of TypedCalls, IcuCalls and SpringCalls. Each set-up checks them against the peers'.
en:
  greeting: "Hi %{name}! Feeling %{mood}?"
  trip: "Hi %{name}! From %{from} to %{to} with %{friend}, feeling %{mood}?"
  # @select gender
  says: {female: "She says %{mood}.", male: "He says %{mood}.", other: "They say %{mood}."}
  greeting_html: "<p>Hi <b>%{name}</b>! Feeling %{mood}?</p>"
  # @format count: number
  hits: {one: "%{count} hit", other: "%{count} hits"}
  # @format count: java
  views: {one: "%{count} view", other: "%{count} views"}
  # @format arg0: java, arg1: java
  points: "%{arg0} has %{arg1} points."
  # @format day: date(long)
  due: "Due on %{day}."
  # @format distance: unit(kilometer)
  remaining: "%{distance} to go."
  # @format when: relative
  seen: "Seen %{when}."
  account: {profile: {header: {greeting: "Hi %{name}! Feeling %{mood}?"}}}
de:
  greeting: "Hallo %{name}! Heute %{mood}?"
  account: {profile: {header: {greeting: "Hallo %{name}! Heute %{mood}?"}}}
  trip: "Hallo %{name}! Von %{from} nach %{to} mit %{friend}, heute %{mood}?"
  says: {female: "Sie sagt %{mood}.", male: "Er sagt %{mood}.", other: "Man sagt %{mood}."}
  greeting_html: "<p>Hallo <b>%{name}</b>! Heute %{mood}?</p>"
  hits: {one: "%{count} Ergebnis", other: "%{count} Ergebnisse"}
  views: {one: "%{count} Aufruf", other: "%{count} Aufrufe"}
  points: "%{arg0} hat %{arg1} Punkte."
  due: "Fällig am %{day}."
  remaining: "Noch %{distance}."
  seen: "Gesehen %{when}."
