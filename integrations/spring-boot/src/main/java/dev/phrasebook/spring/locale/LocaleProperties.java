package dev.phrasebook.spring.locale;

import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties below {@code phrasebook.locale}.
 *
 * @param sources where the locale is looked for, first to last
 * @param parameter the name of the query parameter, and of the cookie
 * @param domains the locale for a domain or its ending, where that is not the locale's own tag
 */
@ConfigurationProperties("phrasebook.locale")
record LocaleProperties(
    @DefaultValue({"parameter", "resolver", "header"}) List<Source> sources,
    @DefaultValue("locale") String parameter,
    @DefaultValue Map<String, String> domains) {
  enum Source {
    PATH,
    PARAMETER,
    SUBDOMAIN,
    DOMAIN,
    RESOLVER,
    COOKIE,
    HEADER
  }
}
