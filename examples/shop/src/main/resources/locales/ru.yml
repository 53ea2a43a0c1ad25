ru:
  shop:
    name: Лист и чайник
    language: Язык
    edit: Изменить тексты
  products:
    title: Всё для чая
    added: В продаже с %{date}
    total:
      one: "%{count} товар"
      few: "%{count} товара"
      many: "%{count} товаров"
      other: "%{count} товара"
    stock:
      zero: Распродано
      one: Осталась %{count} штука
      few: Осталось %{count} штуки
      many: Осталось %{count} штук
      other: Осталось %{count} штуки
    price: "%{amount}"
    kind: {loose_tea: Листовой чай, teaware: Чайная посуда, accessory: Аксессуар}
    order: Заказать
  order:
    name: Ваше имя
    email: Электронная почта
    quantity: Количество
    submit: Оформить заказ
    thanks_html: "Спасибо, %{name}! Ваш заказ: <b>%{product}</b>, %{count} шт."
  errors:
    summary: Исправьте отмеченные поля.
    blank: Заполните это поле.
    email: Это не адрес электронной почты.
    too_long: "Наибольшее число символов: %{count}."
    too_few: Закажите не менее %{count} шт.
    too_many: Можно заказать не более %{count} шт.
    shortage: "В магазине «%{shop}» нет такого количества. %{stock}."
  typeMismatch: Введите целое число.
  login:
    title: Вход
    user: Имя пользователя
    password: Пароль
    failed: Неверное имя пользователя или пароль.
    signed_out: Вы вышли из системы.
  error_page:
    forbidden:
      title: Доступ запрещён
      text: У вас нет прав на это действие, или страница была открыта слишком долго. Вернитесь назад, обновите её и повторите попытку.
    not_found:
      title: Страница не найдена
      text: По этому адресу ничего нет. Возможно, в нём опечатка.
    server:
      title: Что-то пошло не так
      text: Это ошибка на нашей стороне. Повторите попытку позже.
    request:
      title: Не получилось
      text: Магазин не смог обработать этот запрос.
    back: Вернуться к товарам
