ar:
  greeting: "مرحبًا %{name}! هل أنت %{adjective}؟"
  inbox:
    unread:
      zero: لا توجد رسائل
      one: رسالة واحدة
      two: رسالتان
      few: "%{count} رسائل"
      many: "%{count} رسالة"
      other: "%{count} رسالة"
  invoice: "يرجى دفع %{total} قبل %{due}."
  visit: {other: "زيارتك رقم %{count}"}
