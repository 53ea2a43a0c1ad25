<h1>${messages.hello(name)}</h1>
<p>${messages.welcomeHtml(name)}</p>
