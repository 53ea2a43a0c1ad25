@import com.example.plain.Messages
@param String name
<h1>${Messages.hello(name)}</h1>
<p>$unsafe{Messages.welcomeHtml(name).toString()}</p>
