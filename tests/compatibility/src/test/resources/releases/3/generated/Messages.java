package com.example;

import dev.phrasebook.Catalog;
import dev.phrasebook.Html;
import dev.phrasebook.Phrase;
import dev.phrasebook.Translator;
import java.io.InputStream;
import java.time.DayOfWeek;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.annotation.processing.Generated;

/**
 * The messages of the locale files, in the current locale. Edit those files, not this one.
 */
@Generated("dev.phrasebook.processor.TranslationsProcessor")
public final class Messages {
  private static final Catalog CATALOG = Catalog.open("Messages", 0x8eed9d77eaacecd9L, new Resources());

  private Messages() {
  }

  /**
   * The same messages, bound to one locale.
   *
   * @param locale any locale; one without texts falls back
   * @return the messages in it
   */
  public static In in(Locale locale) {
    return new In(CATALOG.in(locale));
  }

  /**
   * The same messages, bound to one locale.
   *
   * @param tag a tag such as {@code pt-BR}, in any letter case
   * @return the messages in it
   */
  public static In in(String tag) {
    return new In(CATALOG.in(tag));
  }

  /**
   * Lookup by key, formats and locales.
   *
   * @return an immutable translator
   */
  public static Translator translator() {
    return CATALOG.translator();
  }

  /**
   * One message with its arguments, to be translated later.
   *
   * @param message calls it, as in {@code m -> m.greeting(name)}
   * @return the phrase
   */
  public static Phrase later(Function<In, ? extends CharSequence> message) {
    return CATALOG.later(Messages.class, In::new, message);
  }

  /**
   * "Tea shop"
   *
   * @return the text of <code>title</code>, from <code>locales/en.yml:2</code>
   */
  public static String title() {
    return CATALOG.text(0);
  }

  /**
   * "Hello %{name}, 100%% %{mood}"
   *
   * @param name the value of <code>%{name}</code>
   * @param mood the value of <code>%{mood}</code>
   * @return the text of <code>greeting</code>, from <code>locales/en.yml:3</code>
   */
  public static String greeting(Object name, Object mood) {
    return CATALOG.text(1, name, mood);
  }

  /**
   * "No. %&lt;number&gt;05d: %&lt;total&gt;.2f for %&lt;item&gt;-5s."
   *
   * @param number the value of <code>%{number}</code>
   * @param total the value of <code>%{total}</code>
   * @param item the value of <code>%{item}</code>
   * @return the text of <code>receipt</code>, from <code>locales/en.yml:4</code>
   */
  public static String receipt(long number, Number total, Object item) {
    return CATALOG.text(2, number, total, item);
  }

  /**
   * "Up to %{max}, from %{min}"
   *
   * @param min the value of <code>%{min}</code>
   * @param max the value of <code>%{max}</code>
   * @param unit the value of <code>%{unit}</code>
   * @return the text of <code>range</code>, from <code>locales/en.yml:6</code>
   */
  public static String range(int min, int max, Object unit) {
    return CATALOG.text(3, min, max, unit);
  }

  /**
   * "%{a} %{b} %{c} %{d}"
   *
   * @param a the value of <code>%{a}</code>
   * @param b the value of <code>%{b}</code>
   * @param c the value of <code>%{c}</code>
   * @param d the value of <code>%{d}</code>
   * @return the text of <code>wide</code>, from <code>locales/en.yml:7</code>
   */
  public static String wide(Object a, Object b, Object c, Object d) {
    return CATALOG.text(4, a, b, c, d);
  }

  /**
   * The messages under <code>inbox</code>.
   *
   * @return an immutable scope, which may be kept in a field
   */
  public static Inbox inbox() {
    return new Inbox(CATALOG);
  }

  /**
   * One of these:
   * <br><code>female</code>: "She says %{content}"
   * <br><code>other</code>: "They say %{content}"
   *
   * @param gender picks the case
   * @param content the value of <code>%{content}</code>
   * @return the text of <code>says</code>, from <code>locales/en.yml:12</code>
   */
  public static String says(SaysGender gender, Object content) {
    return CATALOG.text(7, gender, content);
  }

  /**
   * One of these:
   * <br><code>female.one</code>: "She has one"
   * <br><code>female.other</code>: "She has %{count}"
   * <br><code>other.one</code>: "They have one"
   * <br><code>other.other</code>: "They have %{count}"
   *
   * @param gender picks the case
   * @param count picks the plural form
   * @return the text of <code>owns</code>, from <code>locales/en.yml:16</code>
   */
  public static String owns(OwnsGender gender, long count) {
    return CATALOG.text(8, gender, count);
  }

  /**
   * One of these:
   * <br><code>female.one</code>: "She has one"
   * <br><code>female.other</code>: "She has %{count}"
   * <br><code>other.one</code>: "They have one"
   * <br><code>other.other</code>: "They have %{count}"
   *
   * @param gender picks the case
   * @param count picks the plural form
   * @return the text of <code>owns</code>, from <code>locales/en.yml:16</code>
   */
  public static String owns(OwnsGender gender, Number count) {
    return CATALOG.text(8, gender, count);
  }

  /**
   * A list:
   * <br><code>0</code>: "Boil"
   * <br><code>1</code>: "Steep %{tea}"
   *
   * @param tea the value of <code>%{tea}</code>
   * @return the text of <code>steps</code>, from <code>locales/en.yml:19</code>
   */
  public static List<String> steps(Object tea) {
    return CATALOG.list(9, tea);
  }

  /**
   * The same as <code>title</code>.
   *
   * @return the text of <code>heading</code>, from <code>locales/en.yml:20</code>
   */
  public static String heading() {
    return CATALOG.text(10);
  }

  /**
   * "&lt;b&gt;Welcome&lt;/b&gt;, %{name}"
   *
   * @param name the value of <code>%{name}</code>
   * @return the markup of <code>welcome_html</code>, from <code>locales/en.yml:22</code>
   */
  public static Html welcomeHtml(Object name) {
    return CATALOG.html(11, name);
  }

  /**
   * A list:
   * <br><code>0</code>: "&lt;i&gt;Hot&lt;/i&gt;"
   * <br><code>1</code>: "&lt;i&gt;%{tip}&lt;/i&gt;"
   *
   * @param tip the value of <code>%{tip}</code>
   * @return the markup of <code>tips_html</code>, from <code>locales/en.yml:23</code>
   */
  public static List<Html> tipsHtml(Object tip) {
    return CATALOG.htmlList(12, tip);
  }

  /**
   * "New"
   *
   * @return the text of <code>new</code>, from <code>locales/en.yml:24</code>
   */
  public static String new_() {
    return CATALOG.text(13);
  }

  /**
   * "Line item"
   *
   * @return the text of <code>line-item</code>, from <code>locales/en.yml:25</code>
   */
  public static String lineItem() {
    return CATALOG.text(14);
  }

  /**
   * "Not found"
   *
   * @return the text of <code>404</code>, from <code>locales/en.yml:26</code>
   */
  public static String _404() {
    return CATALOG.text(15);
  }

  /**
   * "%{total}, due %{due}"
   *
   * @param total the value of <code>%{total}</code>, shown as <code>currency(EUR)</code>
   * @param due the value of <code>%{due}</code>, shown as <code>date(long)</code>
   * @return the text of <code>invoice</code>, from <code>locales/en.yml:28</code>
   */
  public static String invoice(Number total, TemporalAccessor due) {
    return CATALOG.text(16, total, due);
  }

  /**
   * One of these:
   * <br><code>one</code>: "%{count}st"
   * <br><code>two</code>: "%{count}nd"
   * <br><code>few</code>: "%{count}rd"
   * <br><code>other</code>: "%{count}th"
   *
   * @param count the position, which picks the form
   * @return the text of <code>place</code>, from <code>locales/en.yml:30</code>
   */
  public static String place(long count) {
    return CATALOG.counted(17, count);
  }

  /**
   * One of these:
   * <br><code>one</code>: "%{count}st"
   * <br><code>two</code>: "%{count}nd"
   * <br><code>few</code>: "%{count}rd"
   * <br><code>other</code>: "%{count}th"
   *
   * @param count the position, which picks the form
   * @return the text of <code>place</code>, from <code>locales/en.yml:30</code>
   */
  public static String place(Number count) {
    return CATALOG.text(17, count);
  }

  /**
   * One of these:
   * <br><code>one</code>: "%{name} won once"
   * <br><code>other</code>: "%{name} won %{count} times"
   *
   * @param count picks the plural form
   * @param name the value of <code>%{name}</code>
   * @return the text of <code>won</code>, from <code>locales/en.yml:32</code>
   */
  public static String won(long count, Object name) {
    return CATALOG.counted(18, count, name);
  }

  /**
   * One of these:
   * <br><code>one</code>: "%{name} won once"
   * <br><code>other</code>: "%{name} won %{count} times"
   *
   * @param count picks the plural form
   * @param name the value of <code>%{name}</code>
   * @param none leave this out; it lets whole counts take the other overload
   * @return the text of <code>won</code>, from <code>locales/en.yml:32</code>
   */
  public static String won(Number count, Object name, Void... none) {
    return CATALOG.text(18, count, name);
  }

  /**
   * The messages under <code>error</code>.
   *
   * @return an immutable scope, which may be kept in a field
   */
  public static Error error() {
    return new Error(CATALOG);
  }

  /**
   * One of these:
   * <br><code>sunday</code>: "Closed"
   * <br><code>other</code>: "Open until %{hour}"
   *
   * @param day picks the case
   * @param hour the value of <code>%{hour}</code>
   * @return the text of <code>open</code>, from <code>locales/en.yml:36</code>
   */
  public static String open(DayOfWeek day, Object hour) {
    return CATALOG.text(21, day, hour);
  }

  /**
   * "Leaf &amp; Co"
   *
   * @return the text of <code>brand</code>, from <code>locales/en.yml:37</code>
   */
  public static String brand() {
    return CATALOG.text(22);
  }

  /**
   * "%{letters} at %{brand}"
   *
   * @param letters the value of <code>%{letters}</code>, shown as <code>message(inbox.unread)</code>
   * @return the text of <code>summary</code>, from <code>locales/en.yml:39</code>
   */
  public static String summary(long letters) {
    return CATALOG.text(23, letters);
  }

  /**
   * "&lt;i&gt;Drink&lt;/i&gt; tea"
   *
   * @return the text of <code>motto</code>, from <code>locales/en.yml:40</code>
   */
  public static String motto() {
    return CATALOG.text(24);
  }

  /**
   * The messages under <code>mail</code>.
   *
   * @return an immutable scope, which may be kept in a field
   */
  public static Mail mail() {
    return new Mail(CATALOG);
  }

  /**
   * "Error"
   *
   * @return the text of <code>error</code>, from <code>locales/en.yml:33</code>
   */
  public static String errorText() {
    return CATALOG.text(19);
  }

  /**
   * The messages under <code>inbox</code>.
   */
  public static final class Inbox {
    private final Catalog catalog;

    private Inbox(Catalog catalog) {
      this.catalog = catalog;
    }

    /**
     * One of these:
     * <br><code>zero</code>: "No mail"
     * <br><code>one</code>: "One letter"
     * <br><code>other</code>: "%{count} letters"
     *
     * @param count picks the plural form
     * @return the text of <code>inbox.unread</code>, from <code>locales/en.yml:9</code>
     */
    public String unread(long count) {
      return catalog.counted(5, count);
    }

    /**
     * One of these:
     * <br><code>zero</code>: "No mail"
     * <br><code>one</code>: "One letter"
     * <br><code>other</code>: "%{count} letters"
     *
     * @param count picks the plural form
     * @return the text of <code>inbox.unread</code>, from <code>locales/en.yml:9</code>
     */
    public String unread(Number count) {
      return catalog.text(5, count);
    }

    /**
     * One of these:
     * <br><code>one</code>: "One from %{sender}"
     * <br><code>other</code>: "%{count} from %{sender}"
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @return the text of <code>inbox.from</code>, from <code>locales/en.yml:10</code>
     */
    public String from(long count, Object sender) {
      return catalog.counted(6, count, sender);
    }

    /**
     * One of these:
     * <br><code>one</code>: "One from %{sender}"
     * <br><code>other</code>: "%{count} from %{sender}"
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @param none leave this out; it lets whole counts take the other overload
     * @return the text of <code>inbox.from</code>, from <code>locales/en.yml:10</code>
     */
    public String from(Number count, Object sender, Void... none) {
      return catalog.text(6, count, sender);
    }
  }

  /**
   * The cases of <code>says</code>.
   */
  public enum SaysGender {
    /**
     * The case <code>female</code>.
     */
    FEMALE("female"),

    /**
     * The case <code>other</code>.
     */
    OTHER("other");

    private final String key;

    SaysGender(String key) {
      this.key = key;
    }

    @Override
    public String toString() {
      return key;
    }
  }

  /**
   * The cases of <code>owns</code>.
   */
  public enum OwnsGender {
    /**
     * The case <code>female</code>.
     */
    FEMALE("female"),

    /**
     * The case <code>other</code>.
     */
    OTHER("other");

    private final String key;

    OwnsGender(String key) {
      this.key = key;
    }

    @Override
    public String toString() {
      return key;
    }
  }

  /**
   * The messages under <code>error</code>.
   */
  public static final class Error {
    private final Catalog catalog;

    private Error(Catalog catalog) {
      this.catalog = catalog;
    }

    /**
     * "No page %{path}"
     *
     * @param path the value of <code>%{path}</code>
     * @return the text of <code>error.404</code>, from <code>locales/en.yml:34</code>
     */
    public String _404(Object path) {
      return catalog.text(20, path);
    }
  }

  /**
   * The messages under <code>mail</code>.
   */
  public static final class Mail {
    private final Catalog catalog;

    private Mail(Catalog catalog) {
      this.catalog = catalog;
    }

    /**
     * The same as <code>inbox.from</code>.
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @return the text of <code>mail.from</code>, from <code>locales/en.yml:21</code>
     */
    public String from(long count, Object sender) {
      return catalog.counted(25, count, sender);
    }

    /**
     * The same as <code>inbox.from</code>.
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @param none leave this out; it lets whole counts take the other overload
     * @return the text of <code>mail.from</code>, from <code>locales/en.yml:21</code>
     */
    public String from(Number count, Object sender, Void... none) {
      return catalog.text(25, count, sender);
    }

    /**
     * The same as <code>inbox.unread</code>.
     *
     * @param count picks the plural form
     * @return the text of <code>mail.unread</code>, from <code>locales/en.yml:21</code>
     */
    public String unread(long count) {
      return catalog.counted(26, count);
    }

    /**
     * The same as <code>inbox.unread</code>.
     *
     * @param count picks the plural form
     * @return the text of <code>mail.unread</code>, from <code>locales/en.yml:21</code>
     */
    public String unread(Number count) {
      return catalog.text(26, count);
    }
  }

  /**
   * The messages in one locale.
   */
  public static final class In {
    private final Catalog catalog;

    private In(Catalog catalog) {
      this.catalog = catalog;
    }

    /**
     * Lookup by key, formats and locales.
     *
     * @return an immutable translator
     */
    public Translator translator() {
      return catalog.translator();
    }

    /**
     * "Tea shop"
     *
     * @return the text of <code>title</code>, from <code>locales/en.yml:2</code>
     */
    public String title() {
      return catalog.text(0);
    }

    /**
     * "Hello %{name}, 100%% %{mood}"
     *
     * @param name the value of <code>%{name}</code>
     * @param mood the value of <code>%{mood}</code>
     * @return the text of <code>greeting</code>, from <code>locales/en.yml:3</code>
     */
    public String greeting(Object name, Object mood) {
      return catalog.text(1, name, mood);
    }

    /**
     * "No. %&lt;number&gt;05d: %&lt;total&gt;.2f for %&lt;item&gt;-5s."
     *
     * @param number the value of <code>%{number}</code>
     * @param total the value of <code>%{total}</code>
     * @param item the value of <code>%{item}</code>
     * @return the text of <code>receipt</code>, from <code>locales/en.yml:4</code>
     */
    public String receipt(long number, Number total, Object item) {
      return catalog.text(2, number, total, item);
    }

    /**
     * "Up to %{max}, from %{min}"
     *
     * @param min the value of <code>%{min}</code>
     * @param max the value of <code>%{max}</code>
     * @param unit the value of <code>%{unit}</code>
     * @return the text of <code>range</code>, from <code>locales/en.yml:6</code>
     */
    public String range(int min, int max, Object unit) {
      return catalog.text(3, min, max, unit);
    }

    /**
     * "%{a} %{b} %{c} %{d}"
     *
     * @param a the value of <code>%{a}</code>
     * @param b the value of <code>%{b}</code>
     * @param c the value of <code>%{c}</code>
     * @param d the value of <code>%{d}</code>
     * @return the text of <code>wide</code>, from <code>locales/en.yml:7</code>
     */
    public String wide(Object a, Object b, Object c, Object d) {
      return catalog.text(4, a, b, c, d);
    }

    /**
     * The messages under <code>inbox</code>.
     *
     * @return an immutable scope, which may be kept in a field
     */
    public Inbox inbox() {
      return new Inbox(catalog);
    }

    /**
     * One of these:
     * <br><code>female</code>: "She says %{content}"
     * <br><code>other</code>: "They say %{content}"
     *
     * @param gender picks the case
     * @param content the value of <code>%{content}</code>
     * @return the text of <code>says</code>, from <code>locales/en.yml:12</code>
     */
    public String says(SaysGender gender, Object content) {
      return catalog.text(7, gender, content);
    }

    /**
     * One of these:
     * <br><code>female.one</code>: "She has one"
     * <br><code>female.other</code>: "She has %{count}"
     * <br><code>other.one</code>: "They have one"
     * <br><code>other.other</code>: "They have %{count}"
     *
     * @param gender picks the case
     * @param count picks the plural form
     * @return the text of <code>owns</code>, from <code>locales/en.yml:16</code>
     */
    public String owns(OwnsGender gender, long count) {
      return catalog.text(8, gender, count);
    }

    /**
     * One of these:
     * <br><code>female.one</code>: "She has one"
     * <br><code>female.other</code>: "She has %{count}"
     * <br><code>other.one</code>: "They have one"
     * <br><code>other.other</code>: "They have %{count}"
     *
     * @param gender picks the case
     * @param count picks the plural form
     * @return the text of <code>owns</code>, from <code>locales/en.yml:16</code>
     */
    public String owns(OwnsGender gender, Number count) {
      return catalog.text(8, gender, count);
    }

    /**
     * A list:
     * <br><code>0</code>: "Boil"
     * <br><code>1</code>: "Steep %{tea}"
     *
     * @param tea the value of <code>%{tea}</code>
     * @return the text of <code>steps</code>, from <code>locales/en.yml:19</code>
     */
    public List<String> steps(Object tea) {
      return catalog.list(9, tea);
    }

    /**
     * The same as <code>title</code>.
     *
     * @return the text of <code>heading</code>, from <code>locales/en.yml:20</code>
     */
    public String heading() {
      return catalog.text(10);
    }

    /**
     * "&lt;b&gt;Welcome&lt;/b&gt;, %{name}"
     *
     * @param name the value of <code>%{name}</code>
     * @return the markup of <code>welcome_html</code>, from <code>locales/en.yml:22</code>
     */
    public Html welcomeHtml(Object name) {
      return catalog.html(11, name);
    }

    /**
     * A list:
     * <br><code>0</code>: "&lt;i&gt;Hot&lt;/i&gt;"
     * <br><code>1</code>: "&lt;i&gt;%{tip}&lt;/i&gt;"
     *
     * @param tip the value of <code>%{tip}</code>
     * @return the markup of <code>tips_html</code>, from <code>locales/en.yml:23</code>
     */
    public List<Html> tipsHtml(Object tip) {
      return catalog.htmlList(12, tip);
    }

    /**
     * "New"
     *
     * @return the text of <code>new</code>, from <code>locales/en.yml:24</code>
     */
    public String new_() {
      return catalog.text(13);
    }

    /**
     * "Line item"
     *
     * @return the text of <code>line-item</code>, from <code>locales/en.yml:25</code>
     */
    public String lineItem() {
      return catalog.text(14);
    }

    /**
     * "Not found"
     *
     * @return the text of <code>404</code>, from <code>locales/en.yml:26</code>
     */
    public String _404() {
      return catalog.text(15);
    }

    /**
     * "%{total}, due %{due}"
     *
     * @param total the value of <code>%{total}</code>, shown as <code>currency(EUR)</code>
     * @param due the value of <code>%{due}</code>, shown as <code>date(long)</code>
     * @return the text of <code>invoice</code>, from <code>locales/en.yml:28</code>
     */
    public String invoice(Number total, TemporalAccessor due) {
      return catalog.text(16, total, due);
    }

    /**
     * One of these:
     * <br><code>one</code>: "%{count}st"
     * <br><code>two</code>: "%{count}nd"
     * <br><code>few</code>: "%{count}rd"
     * <br><code>other</code>: "%{count}th"
     *
     * @param count the position, which picks the form
     * @return the text of <code>place</code>, from <code>locales/en.yml:30</code>
     */
    public String place(long count) {
      return catalog.counted(17, count);
    }

    /**
     * One of these:
     * <br><code>one</code>: "%{count}st"
     * <br><code>two</code>: "%{count}nd"
     * <br><code>few</code>: "%{count}rd"
     * <br><code>other</code>: "%{count}th"
     *
     * @param count the position, which picks the form
     * @return the text of <code>place</code>, from <code>locales/en.yml:30</code>
     */
    public String place(Number count) {
      return catalog.text(17, count);
    }

    /**
     * One of these:
     * <br><code>one</code>: "%{name} won once"
     * <br><code>other</code>: "%{name} won %{count} times"
     *
     * @param count picks the plural form
     * @param name the value of <code>%{name}</code>
     * @return the text of <code>won</code>, from <code>locales/en.yml:32</code>
     */
    public String won(long count, Object name) {
      return catalog.counted(18, count, name);
    }

    /**
     * One of these:
     * <br><code>one</code>: "%{name} won once"
     * <br><code>other</code>: "%{name} won %{count} times"
     *
     * @param count picks the plural form
     * @param name the value of <code>%{name}</code>
     * @param none leave this out; it lets whole counts take the other overload
     * @return the text of <code>won</code>, from <code>locales/en.yml:32</code>
     */
    public String won(Number count, Object name, Void... none) {
      return catalog.text(18, count, name);
    }

    /**
     * The messages under <code>error</code>.
     *
     * @return an immutable scope, which may be kept in a field
     */
    public Error error() {
      return new Error(catalog);
    }

    /**
     * One of these:
     * <br><code>sunday</code>: "Closed"
     * <br><code>other</code>: "Open until %{hour}"
     *
     * @param day picks the case
     * @param hour the value of <code>%{hour}</code>
     * @return the text of <code>open</code>, from <code>locales/en.yml:36</code>
     */
    public String open(DayOfWeek day, Object hour) {
      return catalog.text(21, day, hour);
    }

    /**
     * "Leaf &amp; Co"
     *
     * @return the text of <code>brand</code>, from <code>locales/en.yml:37</code>
     */
    public String brand() {
      return catalog.text(22);
    }

    /**
     * "%{letters} at %{brand}"
     *
     * @param letters the value of <code>%{letters}</code>, shown as <code>message(inbox.unread)</code>
     * @return the text of <code>summary</code>, from <code>locales/en.yml:39</code>
     */
    public String summary(long letters) {
      return catalog.text(23, letters);
    }

    /**
     * "&lt;i&gt;Drink&lt;/i&gt; tea"
     *
     * @return the text of <code>motto</code>, from <code>locales/en.yml:40</code>
     */
    public String motto() {
      return catalog.text(24);
    }

    /**
     * The messages under <code>mail</code>.
     *
     * @return an immutable scope, which may be kept in a field
     */
    public Mail mail() {
      return new Mail(catalog);
    }

    /**
     * "Error"
     *
     * @return the text of <code>error</code>, from <code>locales/en.yml:33</code>
     */
    public String errorText() {
      return catalog.text(19);
    }
  }

  /**
   * Opens the catalogue's files, which only a class of their own module may do.
   */
  private static final class Resources implements Function<String, InputStream> {
    @Override
    public InputStream apply(String file) {
      return Messages.class.getResourceAsStream(file);
    }
  }
}
