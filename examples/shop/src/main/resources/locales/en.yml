en:
  shop:
    name: Leaf & Kettle
    language: Language
    edit: Edit the texts
  # @format count: number
  products:
    title: Everything for tea
    # @format date: date(long)
    added: Added on %{date}
    total: {one: One product, other: "%{count} products"}
    stock: {zero: Sold out, one: Only one left, other: "%{count} in stock"}
    # @format amount: currency(EUR)
    price: "%{amount}"
    # @select kind: com.example.shop.Kind
    kind: {loose_tea: Loose tea, teaware: Teaware, accessory: Accessory}
    order: Order
  order:
    name: Your name
    email: Email address
    quantity: Quantity
    submit: Place the order
    # @args name, product
    thanks_html:
      one: Thank you, %{name}! One <b>%{product}</b> is on its way.
      other: Thank you, %{name}! %{count} × <b>%{product}</b> are on their way.
  errors:
    summary: Please correct the marked fields.
    blank: Please fill this in.
    email: This is not an email address.
    too_long: {one: Use one character at most., other: "Use %{count} characters at most."}
    too_few: Order at least %{count}.
    too_many: {one: You can order one item at most., other: "You can order %{count} items at most."}
    # @format stock: message(products.stock), shop: message(shop.name)
    shortage: "%{shop} cannot deliver that many. %{stock}."
  # Spring asks for this key when a field cannot be converted.
  typeMismatch: Please enter a whole number.
  login:
    title: Sign in
    user: User name
    password: Password
    failed: The name or the password is wrong.
    signed_out: You have signed out.
  error_page:
    forbidden:
      title: Not allowed
      text: You may not do this, or the page was open for too long. Go back, reload it and try again.
    not_found:
      title: Page not found
      text: There is nothing at this address. Perhaps it is mistyped.
    server:
      title: Something went wrong
      text: The fault is ours. Please try again later.
    request:
      title: That did not work
      text: The shop could not make sense of this request.
    back: Back to the products
