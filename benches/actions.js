// What a user does to the page, each with the way to time it.

/** @typedef {import("@playwright/test").Browser} Browser */
/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{name: string, pid: number, tid: number, dur?: number, args: {name?: string}}} TraceEvent */

/** Longer than the address waits after a key, so that its update is counted too. */
const PAUSE = 380;

/**
 * A first visit on a slow link: the time until the first result is painted, and the kilobytes that crossed.
 * @param {Browser} browser
 * @param {string} url
 */
export async function coldLoad(browser, url) {
  const page = await browser.newPage();
  const network = await page.context().newCDPSession(page);
  await network.send("Network.enable");
  const speed = 9e6 / 8;
  await network.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 60,
    downloadThroughput: speed,
    uploadThroughput: speed,
  });
  let bytes = 0;
  network.on("Network.loadingFinished", (event) => (bytes += event.encodedDataLength));
  await page.goto(url, { waitUntil: "commit" });
  const ms = await page.evaluate(async () => {
    const isShown = () => document.querySelector("[data-value]");
    // Looking in every frame would keep the browser drawing while it loads.
    await new Promise((resolve) => {
      const look = () => isShown() && resolve(null);
      new MutationObserver(look).observe(document, { subtree: true, childList: true });
      look();
    });
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  });
  await page.waitForLoadState("networkidle");
  await page.close();
  return [ms, bytes / 1000];
}

/**
 * Takes the program out of a tab, and leaves what it did to the page for one key: from now on that key and Backspace
 * replay those changes from a ready list. No program that makes the same changes can be quicker.
 * @param {Page} page with the caret in its word
 * @param {string} key
 */
export async function replayInstead(page, key) {
  const recording = await page.evaluateHandle(() => {
    /** @type {MutationRecord[]} */
    const records = [];
    const observer = new MutationObserver((more) => records.push(...more));
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributeOldValue: true,
      characterDataOldValue: true,
    });
    return { records, observer };
  });
  await page.keyboard.press(key);
  await page.waitForTimeout(PAUSE);
  await recording.evaluate(({ records, observer }) => {
    observer.disconnect();
    if (records.length === 0) throw new Error("the key changed nothing");
    /**
     * Each call makes the change if it is undone, and undoes it if it is made.
     * @param {MutationRecord} record
     */
    const toggle = ({
      type,
      target,
      attributeName,
      oldValue,
      addedNodes,
      removedNodes,
      nextSibling,
    }) => {
      const [element, name] = [/** @type {Element} */ (target), attributeName ?? ""];
      let [value, inside, outside] = [oldValue, [...addedNodes], [...removedNodes]];
      return () => {
        if (type === "characterData") [target.nodeValue, value] = [value, target.nodeValue];
        else if (type === "attributes") {
          const next = value;
          value = element.getAttribute(name);
          if (next === null) element.removeAttribute(name);
          else element.setAttribute(name, next);
        } else {
          for (const node of inside) target.removeChild(node);
          for (const node of outside) target.insertBefore(node, nextSibling);
          [inside, outside] = [outside, inside];
        }
      };
    };
    const changes = records.map(toggle);
    for (const type of ["keydown", "keyup", "beforeinput", "input", "selectionchange"])
      addEventListener(
        type,
        (event) => {
          event.stopImmediatePropagation();
          if (type === "input") changes.reverse().forEach((change) => change());
        },
        true,
      );
  });
  await page.keyboard.press("Backspace");
}

/**
 * Puts the caret in the middle of a word. The result presses a real key there, and gives all the main
 * thread's work until the next.
 * @param {Page} page
 * @param {string} word
 * @returns {Promise<(key: string) => Promise<number>>}
 */
export async function keyboard(page, word) {
  const field = page.locator("#u-input, #language-input, #lesson-input").first();
  await field.fill(word);
  await field.evaluate(
    (/** @type {HTMLTextAreaElement} */ area, middle) => area.setSelectionRange(middle, middle),
    word.length >> 1,
  );
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
  return async (key) => {
    const before = await busy();
    await page.keyboard.press(key);
    await page.waitForTimeout(PAUSE);
    return (await busy()) - before;
  };
}

/**
 * Runs in the page.
 * @param {{clipboardData: DataTransfer, length: number}} clipboard
 */
async function timePaste({ clipboardData, length }) {
  const field = /** @type {HTMLTextAreaElement} */ (document.getElementById("u-input"));
  /** @param {() => unknown} isDone */
  const until = async (isDone) => {
    do await new Promise((resolve) => setTimeout(resolve));
    while (!isDone());
  };
  await until(() => true);
  const start = performance.now();
  field.dispatchEvent(
    new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
  );
  await until(() => document.querySelector(`[data-testid=length][data-value="${length}"]`));
  const isFresh = (/** @type {string} */ id) =>
    document.querySelector(`[data-testid=${id}]`)?.closest(".stale") === null;
  await until(() => isFresh("r-table") && isFresh("tie"));
  await new Promise(requestAnimationFrame);
  await until(() => true);
  return performance.now() - start;
}

/**
 * Pastes a word, and gives the time until its values, its grids and its witness are painted, and the
 * main thread's longest task on the way.
 * @param {Browser} browser
 * @param {Page} page
 * @param {string} word
 */
export async function paste(browser, page, word) {
  await page.locator("#u-input").selectText();
  const clipboardData = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.setData("text/plain", text);
    return data;
  }, word);
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  // Let the page settle after the harness's own work of bringing the word in.
  await page.waitForTimeout(1500);
  const ms = await page.evaluate(timePaste, { clipboardData, length: word.length });
  /** @type {TraceEvent[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threads = events.filter(({ args }) => args.name === "CrRendererMain");
  const tasks = events.filter(
    ({ name, pid, tid }) =>
      name === "RunTask" && threads.some((main) => main.pid === pid && main.tid === tid),
  );
  return [ms, Math.max(...tasks.map(({ dur = 0 }) => dur / 1000))];
}
