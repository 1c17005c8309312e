import { expect, test } from "../fixtures.js";

const value = (app, id) => app.id(id).getAttribute("data-value");

test("the values follow the expression and the alphabet", async ({ app }) => {
  await app.open("#/language");
  await app.shows({ "language-h": 2, "language-rho": 2 });
  for (const [text, h, rho] of [
    ["\\up(ab) & !\\up(ba)", 2, 1],
    ["CAACBABA", 5, 3],
    ["(ab)*", "inf", "inf"],
    ["a*", 0, 0],
  ]) {
    await app.type(text, "language");
    await app.shows({ "language-h": h, "language-rho": rho });
  }
  await app.type("ab", "alphabet");
  await app.shows({ "language-h": 1, "monoid-size": 2, "j-classes": 2 });
  await app.address("#/language?l=a%2A&alphabet=ab");
});

test("the witnesses open in Compare, congruent at the order asked for", async ({ app, page }) => {
  await app.open("#/language?l={abab,baba}");
  await app.shows({ "language-h": 3 });
  expect(["abab", "baba"]).toContain(await value(app, "language-in"));
  await app.click("Open in Compare");
  await app.shows({ delta: 2 });
  await app.open("#/language?l=a.*&alphabet=ab");
  await page.getByLabel("fool the order").fill("40");
  await app.shows({ "language-in": "ab".repeat(40), "language-out": "b" + "ab".repeat(40) });
  await app.click("Open in Compare");
  await app.shows({ delta: 40 });
});

test("a plus says how it was read, and an error where it is", async ({ app, page }) => {
  await app.open("#/language?l=a%2Bb");
  await app.shows({ "language-h": 2, "language-states": 3 });
  await app.id("suggestion").click();
  await app.shows({ "language-states": 4 });
  await expect(page.getByText("+ was read as repetition")).toBeVisible();
  await app.type("ab|*", "language");
  await expect(app.id("error")).toContainText("At character 4");
  await expect(app.id("language-h")).not.toHaveAttribute("data-value");
  await expect(app.id("language-input")).toHaveValue("ab|*");
});

test("a button wraps the selection, and a word is traced", async ({ app }) => {
  await app.open("#/language?l=ab");
  await app.id("language-input").selectText();
  await app.click("The superwords of");
  await expect(app.id("language-input")).toHaveValue("↑(ab)");
  for (const [word, said] of [
    ["bab", "Accepted"],
    ["b^9a", "Rejected"],
    ["c", "not in the alphabet"],
  ]) {
    await app.type(word, "try");
    await expect(app.id("trace")).toContainText(said);
  }
});

test("an automaton opens from any view, stays in the link and is exported", async ({
  app,
  page,
}) => {
  await app.open();
  await app.file("m.att", "0 0 on on\n0 1 <eps> <eps>\n1 1 off off\n1\n");
  await app.shows({ "language-h": 2, "language-rho": 0 });
  await expect(page).toHaveURL(/automaton=/);
  await page.reload();
  await app.click("Export");
  const exported = async (what, name, start) => {
    await page.getByLabel("What").first().selectOption(what);
    await expect(page.locator(".preview pre")).toContainText(start);
    return app.download(page.getByRole("button", { name, exact: true }));
  };
  expect(JSON.parse(await exported("All results, for a program", "JSON", '"h":2'))).toMatchObject({
    h: 2,
    alphabet: ["off", "on"],
    minimal_forbidden: ["off on"],
  });
  expect(String(await exported("The formula", "Download LaTeX", "\\uparrow"))).toContain("\\neg");
  const text = await exported("The automaton, for OpenFst", "AT&T text", "off");
  await app.open("#/language");
  await app.file("again.txt", text);
  await app.shows({ "language-h": 2, "language-states": 3 });
  await app.file(
    "m.jff",
    `<structure><type>fa</type><state id="0"><initial/><final/></state><state id="1"/>
     <transition><from>0</from><to>1</to><read>a</read></transition>
     <transition><from>1</from><to>0</to><read>a</read></transition></structure>`,
  );
  await app.shows({ "language-h": "inf", "monoid-size": 2, "j-classes": 1 });
  await app.click("Back to the expression");
  await app.shows({ "language-h": 2, "language-rho": 2 });
});

test("large languages are answered in part or refused by name", async ({ app, page }) => {
  await app.open("#/language?l=↓((aab)^100)");
  await app.shows({ "language-states": 302, "language-rho": 0 });
  await expect(page.getByText("302 states. Only the part")).toBeVisible();
  await app.type("(a|b)*a.^30", "language");
  await expect(app.id("error")).toContainText("200,000 states", { timeout: 60_000 });
});

test("an automaton can be emptied and typed anew", async ({ app, page }) => {
  await app.open("#/language?automaton=0+1+a%0A1");
  await app.id("automaton-input").fill("");
  await page.keyboard.type("0 1 b\n1 2 b\n2");
  await expect(app.id("automaton-input")).toHaveValue("0 1 b\n1 2 b\n2");
  await app.shows({ "language-h": 3 });
  await app.click("Back to the expression");
  await expect(app.id("language-input")).toBeVisible();
});

test("the formula stands under the verdict, marks a tried word, and pastes back", async ({
  app,
  page,
}) => {
  await app.open("#/language");
  await app.shows({ "language-formula": "↑(ab) ∩ ↑(ba)" });
  await expect(app.id("language-formula")).toBeInViewport();
  await expect(page.locator(".formula")).toContainText(
    /has ab and has ba.*shuffle ideal.*aba, bab/,
  );
  await app.type("aab", "try");
  await expect(page.locator(".literal")).toHaveText(["↑ab✓", "↑ba✗"]);
  await app.type("CAACBABA", "language");
  await app.shows({ "language-h": 5 });
  await expect(app.id("language-formula")).toHaveAttribute("data-value", /C/);
  await app.type(await value(app, "language-formula"), "language");
  await expect(app.id("language-member")).toHaveText(["CAACBABA"]);
  await app.type("(ab)*", "language");
  await expect(app.id("language-formula")).toHaveCount(0);
});

test("past its limit the formula says so, and h stays", async ({ app, page }) => {
  await app.open("#/language?l=↓((abcd)^12)");
  await app.shows({ "language-h": 13 });
  await expect(page.locator(".formula")).toContainText(/No formula was found.*too many to list/, {
    timeout: 60_000,
  });
  await app.shows({ "language-h": 13 });
});

test("the subwords of abracadabra are drawn whole", async ({ app }) => {
  await app.open("#/language?l=↓abracadabra");
  await expect(app.id("language-states")).toHaveText("13 states. A missing arrow rejects.");
});

test("a file that lacks a start is not shown above the last file's results", async ({
  app,
  page,
}) => {
  await app.open("#/language");
  await app.file("first.dot", "digraph { start -> p; p -> q [label=a]; q [shape=doublecircle] }");
  await app.shows({ "language-h": 2 });
  await app.file(
    "second.dot",
    "digraph { x -> y [label=b]; y -> x [label=c]; y [shape=doublecircle] }",
  );
  await expect(app.id("error")).toContainText("start");
  await expect(app.id("language-h")).toHaveCount(0);
  await expect(page.locator("main svg")).toHaveCount(0);
});

test("a label that stands out can be read as the empty word, and the formula is copied with its alphabet", async ({
  app,
  page,
}) => {
  await app.open("#/language");
  await app.file(
    "odd.dot",
    'digraph { start -> p; p -> q [label="a,$"]; q -> q [label=b]; q [shape=doublecircle] }',
  );
  await app.click("Read it as the empty word");
  await expect(page).toHaveURL(/labels=signs/);
  await expect(page.locator(".alphabet-field")).not.toContainText("$");
  await app.open("#/language?l=b*ab*");
  await expect(app.id("language-formula").locator("[data-whole]")).toHaveAttribute(
    "data-whole",
    "↑(a) ∩ ¬↑(aa) ∩ (a ∪ b)*",
  );
});
