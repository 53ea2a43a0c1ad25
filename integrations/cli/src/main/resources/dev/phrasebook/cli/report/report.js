"use strict";
// Text from the catalogue reaches the page only as text nodes.

const PAGE = 100;
const STATES = ["translated", "inherited", "warning", "outdated", "broken", "missing", "ignored", "extra"];
// What a bar shows. The last is the part that stays unfilled.
const BAR = STATES.slice(0, 6);
// A run of placeholders or tags keeps its own direction inside right-to-left text.
const CODE = /(%%|%\{[^{}\s]+\}|%<\w+>(?:[-+0#]*\d*(?:\.\d+)?[diuxXobBfeEgGs])?|<\/?[a-z][^<>]*>)/i;

const byId = id => document.getElementById(id);
const read = id => JSON.parse(byId(id).textContent);
const figure = n => n.toLocaleString("en");
const capital = word => word[0].toUpperCase() + word.slice(1);

const { keys, locales, findings } = read("index");
const source = locales[0];
const sourceRows = rowsOf(source);
let view, filter, limit;

function element(name, properties, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

function rowsOf(locale) {
  return read("rows-" + locales.indexOf(locale)).map(([key, state, texts, from]) => ({
    id: key,
    key: typeof key === "number" ? keys[key] : key,
    state: state.toLowerCase(),
    texts: typeof texts === "string" ? { "": texts } : texts,
    from,
  }));
}

/** Rounded down, so that 100% means all. */
function percent(...some) {
  const expected = some.reduce((sum, locale) => sum + locale.expected, 0);
  const missing = some.reduce((sum, locale) => sum + locale.missing, 0);
  return (expected ? Math.floor(100 * (expected - missing) / expected) : 100) + "%";
}

function count(locale, state) {
  return locale.counts[state.toUpperCase()] ?? 0;
}

function bar(locale) {
  const total = BAR.reduce((sum, state) => sum + count(locale, state), 0);
  return element("span", { className: "bar" }, ...BAR.slice(0, -1).map(state => {
    const part = element("span", { className: state });
    part.style.width = (total ? 100 * count(locale, state) / total : 0) + "%";
    return part;
  }));
}

/** A placeholder stays on one line. A tag may be too long for that. */
function marked(text, name) {
  return text.split(CODE).map((part, i) =>
    i % 2 ? element(name, { dir: "ltr", className: part.startsWith("%") ? "placeholder" : "" }, part) : part);
}

function texts(forms, locale) {
  return Object.entries(forms).map(([form, text]) => {
    return element("div", { className: "form", dir: locale.rtl ? "rtl" : "ltr" },
      form && element("small", {}, form),
      element("span", { className: "text", lang: locale.tag }, ...marked(text, "code")));
  });
}

/** A long key breaks after its dots. */
function breakable(key) {
  return key.split(/(?<=\.)/).flatMap(part => [part, element("wbr", {})]);
}

function hint(line) {
  return element("small", { className: "hint" }, ...marked(line, "span"));
}

function remark(finding) {
  return element("div", { className: "finding " + finding.level }, ...marked(finding.message, "span"),
    element("small", {}, [finding.check, finding.place].filter(Boolean).join(" · ")));
}

function overview() {
  const level = name => findings.filter(finding => finding.level === name).length;
  return {
    title: "Overview",
    subtitle: `Findings in all languages. The source language is ${source.name}.`,
    cards: [
      [figure(locales.length), "languages"], [figure(keys.length), "keys"],
      [percent(...locales.slice(1)), "translated", "translated"],
      [figure(level("error")), "errors", "error"], [figure(level("warning")), "warnings", "warning"]],
    states: ["error", "warning", "note"],
    columns: [{ name: "Key" }, { name: "Finding" }],
    items: findings.map(finding => ({
      state: finding.level,
      checks: [finding.check],
      words: [finding.message, finding.check, finding.place],
      cells: () => [
        [element("a", { className: "key", href: "#" + new URLSearchParams({ locale: finding.locale, q: `"${finding.key}"` }) },
          ...breakable(finding.locale && `${finding.locale}.${finding.key}`)),
        element("span", { className: "badge " + finding.level }, capital(finding.level))],
        [remark(finding)]],
    })),
  };
}

function localeView(locale) {
  const hints = read("hints-" + locales.indexOf(locale));
  const remarks = new Map();
  for (const finding of findings.filter(each => each.locale === locale.tag)) {
    remarks.set(finding.key, [...remarks.get(finding.key) ?? [], finding]);
  }
  return {
    title: locale.name,
    subtitle: `${locale.tag} · ${figure(locale.expected - locale.missing)} of ${figure(locale.expected)} keys`,
    cards: [
      [percent(locale), "translated", "translated"], [figure(count(locale, "missing")), "missing"],
      [figure(count(locale, "broken")), "broken", "broken"], [figure(count(locale, "warning")), "with warnings", "warning"]],
    states: STATES,
    columns: [{ name: "Key" }, source, locale],
    items: rowsOf(locale).map(row => {
      const original = typeof row.id === "number" ? sourceRows[row.id].texts : {};
      const notes = typeof row.id === "number" ? hints[row.id] ?? [] : [];
      return {
        state: row.state,
        checks: (remarks.get(row.key) ?? []).map(finding => finding.check),
        words: [row.key, ...Object.values(original), ...Object.values(row.texts)],
        cells: () => [
          [element("span", { className: "key" }, ...breakable(row.key)),
            element("span", { className: "badge " + row.state }, capital(row.state) + (row.from && " from " + row.from))],
          texts(original, source),
          [...texts(row.texts, locale), ...notes.map(hint), ...(remarks.get(row.key) ?? []).map(remark)]],
      };
    }),
  };
}

function showRows() {
  const query = byId("search").value.trim().toLowerCase();
  // Quotes ask for a whole key or text.
  const whole = /^"(.+)"$/.exec(query)?.[1];
  const matches = word => whole ? word === whole : word.includes(query);
  const check = byId("check").value;
  const found = view.items.filter(item =>
    (!check || item.checks.includes(check)) && item.words.some(word => matches(word.toLowerCase())));
  const having = state => found.filter(item => state === "all" || item.state === state);
  const states = ["all", ...view.states.filter(state => view.items.some(item => item.state === state))];
  byId("filters").replaceChildren(...states.map(state => element("button", {
    type: "button",
    value: state,
    ariaPressed: String(state === filter),
    onclick() {
      filter = state;
      restart();
      byId("filters").querySelector(`[value=${state}]`).focus();
    },
  }, capital(state) + " ", element("small", {}, figure(having(state).length)))));
  const items = having(filter);
  byId("rows").replaceChildren(...items.slice(0, limit).map(item =>
    element("tr", {}, ...item.cells().map(cell => element("td", {}, ...cell)))));
  byId("shown").textContent = items.length ? `${figure(Math.min(limit, items.length))} of ${figure(items.length)}` : "Nothing to show";
  byId("more").hidden = items.length <= limit;
}

function showChecks() {
  const checks = [...new Set(view.items.flatMap(item => item.checks))].sort();
  const rows = check => view.items.filter(item => item.checks.includes(check)).length;
  byId("check").replaceChildren(element("option", { value: "" }, "All checks"),
    ...checks.map(check => element("option", { value: check }, `${check} (${figure(rows(check))})`)));
  byId("check").hidden = !checks.length;
}

function restart() {
  limit = PAGE;
  showRows();
}

function route() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  const locale = locales.find(each => each.tag === wanted.get("locale"));
  view = locale ? localeView(locale) : overview();
  filter = "all";
  byId("search").value = wanted.get("q") ?? "";
  byId("title").textContent = view.title;
  byId("subtitle").textContent = view.subtitle;
  byId("cards").replaceChildren(...view.cards.map(([value, label, state]) =>
    element("div", { className: value === "0" ? "" : state ?? "" }, element("b", {}, value), element("small", {}, label))));
  byId("columns").replaceChildren(...view.columns.map(({ name, rtl }) =>
    element("th", { scope: "col", dir: rtl ? "rtl" : "ltr" }, name)));
  [...byId("locales").children].forEach((link, i) => link.ariaCurrent = String(i === locales.indexOf(locale) + 1));
  showChecks();
  restart();
  scrollTo(0, 0);
}

byId("legend").append(...BAR.filter(state => state !== "outdated" || locales.some(locale => count(locale, state)))
  .map(state => element("li", { className: state }, capital(state))));
byId("locales").append(
  element("a", { href: "#" }, element("b", {}, "Overview"), element("small", {}, figure(findings.length) + " findings")),
  ...locales.map(locale => element("a", { href: "#" + new URLSearchParams({ locale: locale.tag }) },
    element("span", {}, locale.name + " ", element("small", {}, locale.tag)),
    element("small", {}, percent(locale)),
    bar(locale))));
byId("locale-search").oninput = event => [...byId("locales").children].slice(1).forEach(link =>
  link.hidden = !link.firstChild.textContent.toLowerCase().includes(event.target.value.trim().toLowerCase()));
byId("search").oninput = restart;
byId("check").onchange = restart;
byId("more").onclick = () => {
  limit += PAGE;
  showRows();
};
addEventListener("hashchange", route);
route();
