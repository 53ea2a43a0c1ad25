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
