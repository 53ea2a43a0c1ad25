ru:
  inbox:
    unread: {one: "%{count} письмо", few: "%{count} письма", many: "%{count} писем", other: "%{count} письма"}
