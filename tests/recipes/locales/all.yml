en:
  hello: Hello, %{name}!
  welcome_html: Welcome, <b>%{name}</b>!
  # @format at: time(short)
  opens: Opens at %{at}
de:
  hello: Hallo, %{name}!
  welcome_html: Willkommen, <b>%{name}</b>!
  opens: Öffnet um %{at}
fr:
  hello: Salut, %{name} !
  welcome_html: Bienvenue, <b>%{name}</b> !
  opens: Ouvre à %{at}
