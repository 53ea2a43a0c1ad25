"use strict";
// Text from the catalogue reaches the page only as text nodes.

const PAGE = 100;
// What a bar shows, the finished parts first. The last is the part that stays unfilled.
const BAR = ["translated", "inherited", "unreviewed", "warning", "outdated", "broken", "missing"];
const STATES = [...BAR, "note", "ignored", "extra"];
// A run of placeholders or tags keeps its own direction inside right-to-left text.
const CODE = /(%%|%\{[^{}\s]+\}|%<\w+>(?:[-+0#]*\d*(?:\.\d+)?[diuxXobBfeEgGs])?|<\/?[a-z][^<>]*>)/i;

const byId = id => document.getElementById(id);
const read = id => JSON.parse(byId(id).textContent);
const figure = n => n.toLocaleString("en");
const capital = word => word[0].toUpperCase() + word.slice(1);
const counted = (n, noun) => n === 1 ? noun : noun + "s";

const { keys, locales, findings } = read("index");
const source = locales[0];
const remarks = new Map();
for (const finding of findings) {
  const id = `${finding.locale}.${finding.key}`;
  remarks.set(id, [...remarks.get(id) ?? [], finding]);
}
const rowsOf = cached(locale => new Map(read("rows-" + locales.indexOf(locale)).map(parseRow).map(row => [row.key, row])));
const hintsOf = cached(locale => read("hints-" + locales.indexOf(locale)));
const pageOf = cached(locale => locale ? localePage(locale) : overview());

function cached(compute) {
  const results = new Map();
  return argument => results.get(argument) ?? results.set(argument, compute(argument)).get(argument);
}

function element(name, properties, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

function parseRow([id, states, texts, from]) {
  return {
    id,
    key: typeof id === "number" ? keys[id] : id,
    states: states.map(state => state.toLowerCase()),
    texts: typeof texts === "string" ? { "": texts } : texts,
    from,
  };
}

// The address's fragment holds all that the reader has chosen, and the page is drawn from it.

function chosen(name) {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? "";
}

function fragment(choices) {
  return "#" + new URLSearchParams(Object.entries(choices).filter(([, value]) => value));
}

/** The address of another page, with the list of languages left as it is. */
function link(choices) {
  return fragment({ ...choices, find: chosen("find"), sort: chosen("sort") });
}

/** Changes some choices: as a step that Back undoes, or as part of the last step. */
function choose(changes, isStep = true) {
  const address = fragment({ ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))), ...changes });
  history[isStep ? "pushState" : "replaceState"]({}, "", address);
  show();
}

/** Rounded down, so that 100% means all. */
function percent(...some) {
  const expected = some.reduce((sum, locale) => sum + locale.expected, 0);
  const open = some.reduce((sum, locale) => sum + locale.open, 0);
  return (expected ? Math.floor(100 * (expected - open) / expected) : 100) + "%";
}

function share(locale, state) {
  return (locale.bar[state.toUpperCase()] ?? 0) / (locale.expected || 1);
}

function bar(locale) {
  return element("span", { className: "bar" }, ...BAR.slice(0, -1).map(state => {
    const part = element("span", { className: state });
    part.style.width = 100 * share(locale, state) + "%";
    return part;
  }));
}

/** What stands beside a language's English name. */
function otherNames({ name, ownName, tag }) {
  return [...new Set([name, ownName, tag])].slice(1).flatMap(each => [" · ", element("bdi", {}, each)]).slice(1);
}

/** A placeholder stays on one line if it can. A tag may break anywhere. */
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

function badge(state, from) {
  return element("span", { className: "badge " + state }, capital(state) + (state === "inherited" ? " from " + from : ""));
}

function textCell(locale, ...children) {
  const cell = element("td", {}, ...children);
  cell.dataset.language = locale.name;
  return cell;
}

/** A row of the table. Its locale's texts are read only when it is searched or shown. */
function textItem(locale, { id, key, states }, isInOverview) {
  const own = remarks.get(`${locale.tag}.${key}`) ?? [];
  const row = () => rowsOf(locale).get(key);
  const original = () => typeof id === "number" ? rowsOf(source).get(key).texts : {};
  const hints = () => typeof id === "number" ? hintsOf(locale)[id] ?? [] : [];
  return {
    states,
    checks: own.map(finding => finding.check),
    words: () => [key, ...Object.values(original()), ...Object.values(row().texts), ...own.flatMap(wordsOf)],
    cells: () => [
      element("td", {},
        isInOverview ? element("a", { href: link({ locale: locale.tag, q: `"${key}"` }) }, locale.name) : "",
        element("span", { className: "key" }, ...breakable(key)),
        ...states.map(state => badge(state, row().from))),
      textCell(source, ...texts(original(), source)),
      textCell(locale, ...texts(row().texts, locale), ...hints().map(hint), ...own.map(remark))],
  };
}

/** A row for a finding about a file or a whole language. */
function findingItem(finding) {
  const state = finding.level === "error" ? "broken" : finding.level;
  return {
    states: [state],
    checks: [finding.check],
    words: () => wordsOf(finding),
    cells: () => [element("td", {}, badge(state)), element("td", { colSpan: 2 }, remark(finding))],
  };
}

function wordsOf(finding) {
  return [finding.message, finding.check, finding.place];
}

function having(items, state) {
  return state ? items.filter(item => item.states.includes(state)) : items;
}

function stateCards(items, ...states) {
  return states.map(state => [figure(having(items, state).length), state === "warning" ? "with warnings" : state, state]);
}

function overview() {
  const items = [
    ...findings.filter(finding => !finding.key).map(findingItem),
    ...locales.flatMap(locale => locale.flagged.map(row => textItem(locale, parseRow(row), true)))];
  items.sort((a, b) => b.states.includes("broken") - a.states.includes("broken"));
  return {
    title: "Overview",
    subtitle: [`What to check in ${figure(locales.length)} ${counted(locales.length, "language")}. `
      + `The source, ${source.name}, has ${figure(keys.length)} ${counted(keys.length, "key")}.`],
    cards: [
      [percent(...locales.slice(1)), "translated", "translated"],
      ...stateCards(items, "outdated", "unreviewed", "broken", "warning")],
    states: ["unreviewed", "warning", "outdated", "broken", "note"],
    columns: [{ name: "Key" }, source, { name: "Translation" }],
    items,
  };
}

function localePage(locale) {
  const items = [
    ...(remarks.get(locale.tag + ".") ?? []).map(findingItem),
    ...[...rowsOf(locale).values()].map(row => textItem(locale, row, false))];
  const done = `${figure(locale.expected - locale.open)} of ${figure(locale.expected)} ${counted(locale.expected, "key")}`;
  return {
    title: locale.name,
    subtitle: [done, " · ", ...otherNames(locale)],
    cards: [
      [percent(locale), "translated", "translated"],
      ...stateCards(items, "missing", "outdated", "unreviewed", "broken", "warning")],
    states: STATES,
    columns: [{ name: "Key" }, source, locale],
    items,
  };
}

function search(items) {
  const query = chosen("q").trim().toLowerCase();
  // Quotes ask for a whole key or text.
  const whole = /^"(.+)"$/.exec(query)?.[1];
  const matches = word => whole ? word === whole : word.includes(query);
  const check = chosen("check");
  return items.filter(item =>
    (!check || item.checks.includes(check)) && (!query || item.words().some(word => matches(word.toLowerCase()))));
}

function showRows(page) {
  const found = search(page.items);
  const filter = STATES.find(state => state === chosen("state")) ?? "";
  const states = STATES.filter(state => state === filter || (page.states.includes(state) && having(page.items, state).length));
  byId("filters").replaceChildren(...["", ...states].map(state => element("button", {
    type: "button",
    value: state,
    ariaPressed: String(state === filter),
    onclick() {
      choose({ state, rows: "" }, state !== filter);
      byId("filters").querySelector("[aria-pressed=true]").focus();
    },
  }, capital(state || "all") + " ", element("small", {}, figure(having(found, state).length)))));
  const items = having(found, filter);
  const shown = items.slice(0, Math.max(PAGE, Number(chosen("rows")) || 0));
  byId("rows").replaceChildren(...shown.map(item => element("tr", {}, ...item.cells())));
  byId("shown").textContent = items.length ? `${figure(shown.length)} of ${figure(items.length)}` : "Nothing to show";
  byId("more").hidden = shown.length === items.length;
}

function showChecks({ items }) {
  const checks = [...new Set([chosen("check"), ...items.flatMap(item => item.checks)])].filter(Boolean).sort();
  const rows = check => items.filter(item => item.checks.includes(check)).length;
  byId("check").replaceChildren(element("option", { value: "" }, "All checks"),
    ...checks.map(check => element("option", { value: check }, `${check} (${figure(rows(check))})`)));
  byId("check").hidden = !checks.length;
}

function showLanguages(current) {
  // Without accents and capitals, so that "francais" finds French.
  const plain = name => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const query = plain(chosen("find").trim());
  const direction = chosen("sort") === "least" ? -1 : chosen("sort") === "most" ? 1 : 0;
  const gap = locale => locale.open / (locale.expected || 1);
  const listed = locales
    .filter(({ name, ownName, tag }) => [name, ownName, tag].some(each => plain(each).includes(query)))
    .sort((a, b) => direction * (gap(a) - gap(b)) || (b === source) - (a === source) || a.name.localeCompare(b.name, "en"));
  const entry = (locale, ...children) =>
    element("a", { href: link({ locale: locale?.tag }), ariaCurrent: String(locale === current) }, ...children);
  const hadFocus = byId("locales").contains(document.activeElement);
  byId("locales").replaceChildren(
    entry(undefined, element("b", {}, "Overview"), element("small", {}, figure(pageOf().items.length) + " to check")),
    ...listed.map(locale => entry(locale,
      element("span", {}, locale.name + " ", element("small", {}, ...otherNames(locale))),
      element("small", {}, percent(locale)),
      bar(locale))));
  if (hadFocus) {
    byId("locales").querySelector("[aria-current=true]")?.focus({ preventScroll: true });
  }
}

function show() {
  const locale = locales.find(each => each.tag === chosen("locale"));
  const page = pageOf(locale);
  document.title = page.title + " · Translation report";
  byId("title").textContent = page.title;
  byId("subtitle").replaceChildren(chosen("locale") && !locale ? `This report has no language ${chosen("locale")}. ` : "", ...page.subtitle);
  byId("cards").replaceChildren(...page.cards.map(([value, label, state]) =>
    element("div", { className: value === "0" ? "" : state }, element("b", {}, value), element("small", {}, label))));
  byId("columns").replaceChildren(...page.columns.map(({ name, rtl }) =>
    element("th", { scope: "col", dir: rtl ? "rtl" : "ltr" }, name)));
  showLanguages(locale);
  showChecks(page);
  showRows(page);
  for (const [id, name] of [["search", "q"], ["check", "check"], ["locale-search", "find"], ["sort", "sort"]]) {
    // Setting a field again would end the composing of a character.
    if (byId(id).value !== chosen(name)) {
      byId(id).value = chosen(name);
    }
  }
}

/** A followed link starts at its page's heading. After Back or a reload, the browser restores the position. */
function arrive() {
  show();
  if (!history.state) {
    history.replaceState({}, "");
    byId("main").scrollIntoView();
  }
}

byId("legend").append(...BAR.filter(state => locales.some(locale => share(locale, state)))
  .map(state => element("li", { className: state }, capital(state))));
// Only a search's first letter is a step.
byId("search").oninput = event => choose({ q: event.target.value, rows: "" }, !chosen("q"));
byId("locale-search").oninput = event => choose({ find: event.target.value }, !chosen("find"));
byId("check").onchange = event => choose({ check: event.target.value, rows: "" });
byId("sort").onchange = event => choose({ sort: event.target.value });
byId("more").onclick = () => choose({ rows: byId("rows").children.length + PAGE }, false);
addEventListener("popstate", arrive);
if (!location.hash) {
  history.replaceState({}, "");
}
arrive();
