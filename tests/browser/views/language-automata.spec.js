import { expect, test } from "../fixtures.js";

const EDGES = "odd -> odd [label=b]; even -> odd [label=a]";

test("a DOT file gives its language from any view", async ({ app }) => {
  await app.open();
  await app.file("m.dot", `digraph { odd [peripheries=2]; start -> even; ${EDGES} }`);
  await app.shows({ "language-h": 2, "language-rho": 1 });
  await expect(app.id("warning")).toHaveCount(0);
});

test("unmarked states are asked for, and the choice stays in the link", async ({ app, page }) => {
  await app.open("#/language");
  await app.file("m.dot", `digraph { ${EDGES} }`);
  await expect(app.id("error")).toContainText("No start or accepting state");
  await expect(page).toHaveURL(/automaton=/);
  await page.reload();
  const question = app.id("question");
  await question.getByRole("combobox").selectOption("even");
  await question.getByRole("checkbox", { name: "odd" }).check();
  await expect(page.locator("[data-testid=language-h][data-value]")).toHaveCount(0);
  await app.click("Use these states");
  await app.shows({ "language-h": 2, "language-rho": 1 });
  await expect(page).toHaveURL(/automaton=even/);
  await page.reload();
  await app.shows({ "language-h": 2, "language-rho": 1 });
  await expect(question).toHaveCount(0);
});

test("states out of reach bring a warning and a choice of the start", async ({ app, page }) => {
  await app.open("#/language?automaton=1+1+b%0A0+1+a%0A1");
  await app.shows({ "language-h": 1 });
  await expect(app.id("warning")).toContainText("1 of the 2 states cannot");
  await page.getByRole("combobox", { name: "Start" }).selectOption("0");
  await app.shows({ "language-h": 2 });
  await expect(app.id("warning")).toHaveCount(0);
});

test("a comma in a JFLAP label is a letter, and a choice is offered", async ({ app }) => {
  await app.open("#/language");
  await app.file(
    "m.jff",
    `<structure><type>fa</type><state id="0"><initial/><final/></state>
     <transition><from>0</from><to>0</to><read>0,1</read></transition></structure>`,
  );
  await app.shows({ "language-h": "inf" });
  await app.click("Read a,b as a or b");
  await app.shows({ "language-h": 0 });
});
