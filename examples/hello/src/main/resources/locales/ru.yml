ru:
  greeting: "Привет, %{name}! Настроение: %{adjective}?"
  inbox:
    unread:
      zero: Писем нет
      one: "%{count} письмо"
      few: "%{count} письма"
      many: "%{count} писем"
      other: "%{count} письма"
  farewell: До встречи
  invoice: "Оплатите %{total} до %{due}"
  visit: {other: "Ваш %{count}-й визит"}
