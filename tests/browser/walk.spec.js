// A seeded random walk over whatever controls are on the page, with real clicks and keys. The page must never stop, and
// every so often a fresh tab on its address must show the same. SEED and ACTIONS vary it.
import { expect, test } from "./fixtures.js";

const SEED = Number(process.env.SEED ?? 1);
const ACTIONS = Number(process.env.ACTIONS ?? 400);
/** A walk is a tab of its own, with this many actions, and a comparison after every few. */
const ACTIONS_A_WALK = 200;
const ACTIONS_A_COMPARISON = Number(process.env.COMPARE_EVERY ?? 20);

const KEYS = "PageDown PageDown PageUp ArrowRight ArrowLeft Escape Enter h p r o 1 2 3 4 5 6 7 8 9";
const TEXTS = [
  "ABBA",
  "a^2bc",
  "0110100",
  "(abc)^40",
  "",
  "a^",
  "(ab)*",
  "0 1 a\n1",
  "1, 2",
  "ab\nba",
];
const CONTROLS = `button:enabled, a[href^="#"]:not([target]), summary, select, textarea, input:not([readonly]),
  label.value, [role=gridcell], svg [role=option]`;
/** These leave the page, or are not meant to be in a link. */
const AVOIDED =
  "Open a file|Print|Full screen|Download|Copy|answer key|^(SVG|PNG|CSV|JSON|DOT|Cancel|Stop)$";

function random(seed) {
  let state = (seed * 2654435761) % 2147483647 || 1;
  const fraction = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return { fraction, pick: (choices) => choices[Math.floor(fraction() * choices.length)] };
}

/** Scrolls to a control, and says where and what it is. A kind of control is drawn first, so that cells are no flood. */
function findControl([selector, avoided, first, second]) {
  const name = (element) =>
    element.ariaLabel ?? (element.closest("label") ?? element).textContent.trim();
  const all = [
    ...(document.querySelector("dialog[open]") ?? document).querySelectorAll(selector),
  ].filter(
    (element) =>
      element.checkVisibility({ visibilityProperty: true }) && !name(element).match(avoided),
  );
  const kind = (element) =>
    `${element.localName} ${element.role} ${element.closest("nav, .page-header, .player")?.className}`;
  const kinds = Object.values(Object.groupBy(all, kind));
  const ofKind = kinds[Math.floor(first * kinds.length)] ?? [];
  const element = ofKind[Math.floor(second * ofKind.length)];
  if (!element) return null;
  element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  const { x, y, width, height } = element.getBoundingClientRect();
  const [atX, atY] = [x + width / 2, y + height / 2];
  if (!element.contains(document.elementFromPoint(atX, atY))) return null;
  if (element.localName === "select") element.focus();
  return {
    x: atX,
    y: atY,
    type: element.type,
    name: `${element.localName} ${name(element).slice(0, 30)}`,
  };
}

/** Takes one action, and describes it. */
async function act(page, { fraction, pick }) {
  const draw = fraction();
  if (draw < 0.15) {
    const key = pick(KEYS.split(" "));
    // A key in a field could make a number so large that its work would take minutes.
    if (/^\d$/.test(key)) await page.evaluate(() => document.activeElement.blur());
    if (
      await page.evaluate(
        (avoided) =>
          document.activeElement.matches("button, input") &&
          (document.activeElement.closest("label") ?? document.activeElement).textContent.match(
            avoided,
          ),
        AVOIDED,
      )
    )
      return "no key";
    await page.keyboard.press(key);
    return key;
  }
  if (draw < 0.2) {
    const step = pick([-1, -1, 1]);
    await page.evaluate(async (step) => {
      if (step < 0 ? !navigation.canGoBack : !navigation.canGoForward) return;
      history.go(step);
      await new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
    }, step);
    return step < 0 ? "Back" : "Forward";
  }
  if (draw < 0.205) {
    await page.reload();
    await page.locator("main").waitFor();
    return "reload";
  }
  const control = await page.evaluate(findControl, [CONTROLS, AVOIDED, fraction(), fraction()]);
  if (!control) return "nothing";
  if (control.type === "select-one") await page.keyboard.press(pick(["ArrowDown", "ArrowUp"]));
  else await page.mouse.click(control.x, control.y);
  if (!["textarea", "text", "number"].includes(control.type)) return control.name;
  const text = control.type === "number" ? pick(["1", "2", "3", "5"]) : pick(TEXTS);
  if (control.type === "textarea" && fraction() < 0.4) {
    await page.keyboard.press(pick(["a", "B", "Backspace"]));
    return `${control.name}: a key`;
  }
  await page.keyboard.press("Control+a");
  await (text ? page.keyboard.insertText(text) : page.keyboard.press("Delete"));
  return `${control.name}: ${JSON.stringify(text)}`;
}

/** The values and marks on the screen. Results that stay, dimmed, under a text with an error are no part of them. */
function readScreen() {
  const current = (selector) =>
    [...document.querySelectorAll(`main :is(${selector})`)].filter(
      (element) => !element.closest(".stale, .unfinished"),
    );
  const fields = current("textarea, .task .entry, .task .working").map(
    (field) => `${field.id} ${field.value}`,
  );
  const hasError = document.querySelector(
    "main :is(.stale, .unfinished, .reading [data-testid=error])",
  );
  const cell = (element) => [
    `${[...document.querySelectorAll(".sheet")].indexOf(element.closest(".sheet"))} ${element.parentElement.ariaRowIndex} ${element.dataset.i}`,
    `${element.textContent} ${element.className.replace(/\b(source|pointed)\b/g, "").trim()}`,
  ];
  const marks = `.equation, .maximum h2, .ties, .player .count, .feedback, .class-members, details.fold[open] > summary,
    [aria-pressed=true], [aria-current], [aria-sort], svg [aria-selected=true]`;
  return {
    heading: document.title,
    fields,
    values: current("[data-value]").map(
      (element) => `${element.dataset.testid} ${element.dataset.value}`,
    ),
    marks: hasError
      ? []
      : current(marks).map((element) => element.ariaLabel ?? element.textContent),
    cells: hasError ? {} : Object.fromEntries(current("[role=gridcell][data-i]").map(cell)),
    hasError: Boolean(hasError),
  };
}

async function compareWithFreshTab(page, browser, trail) {
  // Hover, focus, open menus and motion are not in a link.
  await page.evaluate(() => {
    document.querySelector("dialog[open]")?.close();
    document.querySelector("[aria-label=Pause]")?.click();
    document.activeElement.blur();
  });
  await page.mouse.move(0, 0);
  const fresh = await browser.newPage({ viewport: page.viewportSize() });
  let opened;
  await expect(async () => {
    // The address follows the screen after a moment.
    if (opened !== page.url()) {
      opened = page.url();
      await fresh.goto("about:blank");
      await fresh.goto(opened);
    }
    const [here, there] = await Promise.all([page, fresh].map((tab) => tab.evaluate(readScreen)));
    // A sheet draws the cells in sight, give or take a column.
    const shared = Object.keys(here.cells).filter((name) => name in there.cells);
    expect(shared.length, opened).toBeGreaterThanOrEqual(
      there.hasError ? 0 : Object.keys(here.cells).length / 4,
    );
    const [ours, theirs] = [here, there].map(({ heading, fields, values, marks, cells }) =>
      here.hasError || there.hasError
        ? { heading, values: values.filter((value) => !value.startsWith("slide")).sort() }
        : { heading, fields, values, marks, cells: shared.map((name) => `${name} ${cells[name]}`) },
    );
    expect(theirs, `${opened}\nafter ${trail.slice(-ACTIONS_A_COMPARISON).join("; ")}`).toEqual(
      ours,
    );
  }).toPass({ timeout: 20_000, intervals: [100, 150, 250, 500] });
  await fresh.close();
}

for (let seed = SEED; seed < SEED + ACTIONS / ACTIONS_A_WALK; seed++) {
  test(`a random walk never stops the page, and its address is its screen (seed ${seed})`, async ({
    app,
    page,
    browser,
  }) => {
    test.setTimeout(400_000);
    const [draws, trail] = [random(seed), []];
    await app.open();
    while (trail.length < ACTIONS_A_WALK) {
      trail.push(await act(page, draws));
      expect(app.faults, `${page.url()}\nafter ${trail.slice(-8).join("; ")}`).toEqual([]);
      if (trail.length % ACTIONS_A_COMPARISON === 0)
        await compareWithFreshTab(page, browser, trail);
    }
  });
}
