en:
  title: Tea shop
  greeting: "Hello %{name}, 100%% %{mood}"
  receipt: "No. %<number>05d: %<total>.2f for %<item>-5s."
  # @args min: int, max: int, unit
  range: "Up to %{max}, from %{min}"
  wide: "%{a} %{b} %{c} %{d}"
  inbox:
    unread: {zero: No mail, one: One letter, other: "%{count} letters"}
    from: {one: "One from %{sender}", other: "%{count} from %{sender}"}
  # @select gender
  says:
    female: "She says %{content}"
    other: "They say %{content}"
  # @select gender
  owns:
    female: {one: She has one, other: "She has %{count}"}
    other: {one: They have one, other: "They have %{count}"}
  steps: [Boil, "Steep %{tea}"]
  heading: :title
  mail: :inbox
  welcome_html: "<b>Welcome</b>, %{name}"
  tips_html: ["<i>Hot</i>", "<i>%{tip}</i>"]
  new: New
  line-item: Line item
  "404": Not found
  # @format total: currency(EUR), due: date(long)
  invoice: "%{total}, due %{due}"
  # @ordinal
  place: {one: "%{count}st", two: "%{count}nd", few: "%{count}rd", other: "%{count}th"}
  # @positions name, count
  won: {one: "%{name} won once", other: "%{name} won %{count} times"}
  error: Error
  error.404: "No page %{path}"
  # @select day: java.time.DayOfWeek
  open: {sunday: Closed, other: "Open until %{hour}"}
  brand: Leaf & Co
  # @format brand: message(brand), letters: message(inbox.unread)
  summary: "%{letters} at %{brand}"
  motto: "<i>Drink</i> tea"
