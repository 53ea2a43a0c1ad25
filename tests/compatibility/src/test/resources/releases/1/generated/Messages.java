package com.example;

import dev.phrasebook.Catalog;
import dev.phrasebook.Html;
import dev.phrasebook.Translator;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.annotation.processing.Generated;

/**
 * The messages of the locale files, in the current locale. Edit those files, not this one.
 */
@Generated("dev.phrasebook.processor.TranslationsProcessor")
public final class Messages {
  /**
   * The texts, which are read from the files beside this class on first use.
   */
  private static final Catalog CATALOG = Catalog.open("Messages", 0xe8a83238b7bd0807L, new Resources());

  /**
   * There are no instances.
   */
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
   * "Tea shop"
   *
   * <p>From <code>locales/en.yml:2</code>.
   *
   * @return the text of <code>title</code>
   */
  public static String title() {
    return CATALOG.text(0);
  }

  /**
   * "Hello %{name}, 100%% %{mood}"
   *
   * <p>From <code>locales/en.yml:3</code>.
   *
   * @param name the value of <code>%{name}</code>
   * @param mood the value of <code>%{mood}</code>
   * @return the text of <code>greeting</code>
   */
  public static String greeting(Object name, Object mood) {
    return CATALOG.text(1, name, mood);
  }

  /**
   * "No. %&lt;number&gt;05d: %&lt;total&gt;.2f for %&lt;item&gt;-5s."
   *
   * <p>From <code>locales/en.yml:4</code>.
   *
   * @param number the value of <code>%{number}</code>
   * @param total the value of <code>%{total}</code>
   * @param item the value of <code>%{item}</code>
   * @return the text of <code>receipt</code>
   */
  public static String receipt(long number, Number total, Object item) {
    return CATALOG.text(2, number, total, item);
  }

  /**
   * "Up to %{max}, from %{min}"
   *
   * <p>From <code>locales/en.yml:6</code>.
   *
   * @param min the value of <code>%{min}</code>
   * @param max the value of <code>%{max}</code>
   * @param unit the value of <code>%{unit}</code>
   * @return the text of <code>range</code>
   */
  public static String range(int min, int max, Object unit) {
    return CATALOG.text(3, min, max, unit);
  }

  /**
   * "%{a} %{b} %{c} %{d}"
   *
   * <p>From <code>locales/en.yml:7</code>.
   *
   * @param a the value of <code>%{a}</code>
   * @param b the value of <code>%{b}</code>
   * @param c the value of <code>%{c}</code>
   * @param d the value of <code>%{d}</code>
   * @return the text of <code>wide</code>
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
   * <p>From <code>locales/en.yml:12</code>.
   *
   * @param gender picks the case
   * @param content the value of <code>%{content}</code>
   * @return the text of <code>says</code>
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
   * <p>From <code>locales/en.yml:16</code>.
   *
   * @param gender picks the case
   * @param count picks the plural form
   * @return the text of <code>owns</code>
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
   * <p>From <code>locales/en.yml:16</code>.
   *
   * @param gender picks the case
   * @param count picks the plural form
   * @return the text of <code>owns</code>
   */
  public static String owns(OwnsGender gender, Number count) {
    return CATALOG.text(8, gender, count);
  }

  /**
   * A list:
   * <br><code>0</code>: "Boil"
   * <br><code>1</code>: "Steep %{tea}"
   *
   * <p>From <code>locales/en.yml:19</code>.
   *
   * @param tea the value of <code>%{tea}</code>
   * @return the text of <code>steps</code>
   */
  public static List<String> steps(Object tea) {
    return CATALOG.list(9, tea);
  }

  /**
   * The same as <code>title</code>.
   *
   * <p>From <code>locales/en.yml:20</code>.
   *
   * @return the text of <code>heading</code>
   */
  public static String heading() {
    return CATALOG.text(10);
  }

  /**
   * "&lt;b&gt;Welcome&lt;/b&gt;, %{name}"
   *
   * <p>From <code>locales/en.yml:22</code>.
   *
   * @param name the value of <code>%{name}</code>
   * @return the markup of <code>welcome_html</code>
   */
  public static Html welcomeHtml(Object name) {
    return CATALOG.html(11, name);
  }

  /**
   * A list:
   * <br><code>0</code>: "&lt;i&gt;Hot&lt;/i&gt;"
   * <br><code>1</code>: "&lt;i&gt;%{tip}&lt;/i&gt;"
   *
   * <p>From <code>locales/en.yml:23</code>.
   *
   * @param tip the value of <code>%{tip}</code>
   * @return the markup of <code>tips_html</code>
   */
  public static List<Html> tipsHtml(Object tip) {
    return CATALOG.htmlList(12, tip);
  }

  /**
   * "New"
   *
   * <p>From <code>locales/en.yml:24</code>.
   *
   * @return the text of <code>new</code>
   */
  public static String new_() {
    return CATALOG.text(13);
  }

  /**
   * "Line item"
   *
   * <p>From <code>locales/en.yml:25</code>.
   *
   * @return the text of <code>line-item</code>
   */
  public static String lineItem() {
    return CATALOG.text(14);
  }

  /**
   * "Not found"
   *
   * <p>From <code>locales/en.yml:26</code>.
   *
   * @return the text of <code>404</code>
   */
  public static String _404() {
    return CATALOG.text(15);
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
   * The messages under <code>inbox</code>.
   */
  public static final class Inbox {
    /**
     * The texts.
     */
    private final Catalog catalog;

    /**
     * Makes a scope.
     *
     * @param catalog the texts
     */
    private Inbox(Catalog catalog) {
      this.catalog = catalog;
    }

    /**
     * One of these:
     * <br><code>zero</code>: "No mail"
     * <br><code>one</code>: "One letter"
     * <br><code>other</code>: "%{count} letters"
     *
     * <p>From <code>locales/en.yml:9</code>.
     *
     * @param count picks the plural form
     * @return the text of <code>inbox.unread</code>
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
     * <p>From <code>locales/en.yml:9</code>.
     *
     * @param count picks the plural form
     * @return the text of <code>inbox.unread</code>
     */
    public String unread(Number count) {
      return catalog.text(5, count);
    }

    /**
     * One of these:
     * <br><code>one</code>: "One from %{sender}"
     * <br><code>other</code>: "%{count} from %{sender}"
     *
     * <p>From <code>locales/en.yml:10</code>.
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @return the text of <code>inbox.from</code>
     */
    public String from(long count, Object sender) {
      return catalog.counted(6, count, sender);
    }

    /**
     * One of these:
     * <br><code>one</code>: "One from %{sender}"
     * <br><code>other</code>: "%{count} from %{sender}"
     *
     * <p>From <code>locales/en.yml:10</code>.
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @param none leave this out; it lets whole counts take the other overload
     * @return the text of <code>inbox.from</code>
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

    /**
     * The key as written.
     */
    private final String key;

    /**
     * Makes a case.
     *
     * @param key the key as written
     */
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

    /**
     * The key as written.
     */
    private final String key;

    /**
     * Makes a case.
     *
     * @param key the key as written
     */
    OwnsGender(String key) {
      this.key = key;
    }

    @Override
    public String toString() {
      return key;
    }
  }

  /**
   * The messages under <code>mail</code>.
   */
  public static final class Mail {
    /**
     * The texts.
     */
    private final Catalog catalog;

    /**
     * Makes a scope.
     *
     * @param catalog the texts
     */
    private Mail(Catalog catalog) {
      this.catalog = catalog;
    }

    /**
     * The same as <code>inbox.from</code>.
     *
     * <p>From <code>locales/en.yml:21</code>.
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @return the text of <code>mail.from</code>
     */
    public String from(long count, Object sender) {
      return catalog.counted(16, count, sender);
    }

    /**
     * The same as <code>inbox.from</code>.
     *
     * <p>From <code>locales/en.yml:21</code>.
     *
     * @param count picks the plural form
     * @param sender the value of <code>%{sender}</code>
     * @param none leave this out; it lets whole counts take the other overload
     * @return the text of <code>mail.from</code>
     */
    public String from(Number count, Object sender, Void... none) {
      return catalog.text(16, count, sender);
    }

    /**
     * The same as <code>inbox.unread</code>.
     *
     * <p>From <code>locales/en.yml:21</code>.
     *
     * @param count picks the plural form
     * @return the text of <code>mail.unread</code>
     */
    public String unread(long count) {
      return catalog.counted(17, count);
    }

    /**
     * The same as <code>inbox.unread</code>.
     *
     * <p>From <code>locales/en.yml:21</code>.
     *
     * @param count picks the plural form
     * @return the text of <code>mail.unread</code>
     */
    public String unread(Number count) {
      return catalog.text(17, count);
    }
  }

  /**
   * The messages in one locale.
   */
  public static final class In {
    /**
     * The texts.
     */
    private final Catalog catalog;

    /**
     * Makes a scope.
     *
     * @param catalog the texts
     */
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
     * <p>From <code>locales/en.yml:2</code>.
     *
     * @return the text of <code>title</code>
     */
    public String title() {
      return catalog.text(0);
    }

    /**
     * "Hello %{name}, 100%% %{mood}"
     *
     * <p>From <code>locales/en.yml:3</code>.
     *
     * @param name the value of <code>%{name}</code>
     * @param mood the value of <code>%{mood}</code>
     * @return the text of <code>greeting</code>
     */
    public String greeting(Object name, Object mood) {
      return catalog.text(1, name, mood);
    }

    /**
     * "No. %&lt;number&gt;05d: %&lt;total&gt;.2f for %&lt;item&gt;-5s."
     *
     * <p>From <code>locales/en.yml:4</code>.
     *
     * @param number the value of <code>%{number}</code>
     * @param total the value of <code>%{total}</code>
     * @param item the value of <code>%{item}</code>
     * @return the text of <code>receipt</code>
     */
    public String receipt(long number, Number total, Object item) {
      return catalog.text(2, number, total, item);
    }

    /**
     * "Up to %{max}, from %{min}"
     *
     * <p>From <code>locales/en.yml:6</code>.
     *
     * @param min the value of <code>%{min}</code>
     * @param max the value of <code>%{max}</code>
     * @param unit the value of <code>%{unit}</code>
     * @return the text of <code>range</code>
     */
    public String range(int min, int max, Object unit) {
      return catalog.text(3, min, max, unit);
    }

    /**
     * "%{a} %{b} %{c} %{d}"
     *
     * <p>From <code>locales/en.yml:7</code>.
     *
     * @param a the value of <code>%{a}</code>
     * @param b the value of <code>%{b}</code>
     * @param c the value of <code>%{c}</code>
     * @param d the value of <code>%{d}</code>
     * @return the text of <code>wide</code>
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
     * <p>From <code>locales/en.yml:12</code>.
     *
     * @param gender picks the case
     * @param content the value of <code>%{content}</code>
     * @return the text of <code>says</code>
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
     * <p>From <code>locales/en.yml:16</code>.
     *
     * @param gender picks the case
     * @param count picks the plural form
     * @return the text of <code>owns</code>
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
     * <p>From <code>locales/en.yml:16</code>.
     *
     * @param gender picks the case
     * @param count picks the plural form
     * @return the text of <code>owns</code>
     */
    public String owns(OwnsGender gender, Number count) {
      return catalog.text(8, gender, count);
    }

    /**
     * A list:
     * <br><code>0</code>: "Boil"
     * <br><code>1</code>: "Steep %{tea}"
     *
     * <p>From <code>locales/en.yml:19</code>.
     *
     * @param tea the value of <code>%{tea}</code>
     * @return the text of <code>steps</code>
     */
    public List<String> steps(Object tea) {
      return catalog.list(9, tea);
    }

    /**
     * The same as <code>title</code>.
     *
     * <p>From <code>locales/en.yml:20</code>.
     *
     * @return the text of <code>heading</code>
     */
    public String heading() {
      return catalog.text(10);
    }

    /**
     * "&lt;b&gt;Welcome&lt;/b&gt;, %{name}"
     *
     * <p>From <code>locales/en.yml:22</code>.
     *
     * @param name the value of <code>%{name}</code>
     * @return the markup of <code>welcome_html</code>
     */
    public Html welcomeHtml(Object name) {
      return catalog.html(11, name);
    }

    /**
     * A list:
     * <br><code>0</code>: "&lt;i&gt;Hot&lt;/i&gt;"
     * <br><code>1</code>: "&lt;i&gt;%{tip}&lt;/i&gt;"
     *
     * <p>From <code>locales/en.yml:23</code>.
     *
     * @param tip the value of <code>%{tip}</code>
     * @return the markup of <code>tips_html</code>
     */
    public List<Html> tipsHtml(Object tip) {
      return catalog.htmlList(12, tip);
    }

    /**
     * "New"
     *
     * <p>From <code>locales/en.yml:24</code>.
     *
     * @return the text of <code>new</code>
     */
    public String new_() {
      return catalog.text(13);
    }

    /**
     * "Line item"
     *
     * <p>From <code>locales/en.yml:25</code>.
     *
     * @return the text of <code>line-item</code>
     */
    public String lineItem() {
      return catalog.text(14);
    }

    /**
     * "Not found"
     *
     * <p>From <code>locales/en.yml:26</code>.
     *
     * @return the text of <code>404</code>
     */
    public String _404() {
      return catalog.text(15);
    }

    /**
     * The messages under <code>mail</code>.
     *
     * @return an immutable scope, which may be kept in a field
     */
    public Mail mail() {
      return new Mail(catalog);
    }
  }

  /**
   * Opens the catalogue's files, which only a class of their own module may do.
   */
  private static final class Resources implements Function<String, InputStream> {
    /**
     * Makes the opener.
     */
    Resources() {
    }

    @Override
    public InputStream apply(String file) {
      return Messages.class.getResourceAsStream(file);
    }
  }
}
