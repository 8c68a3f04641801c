import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { BrowserContextOptions, Page } from "playwright-core" */

const PAGES = process.env.PAGES ?? assert.fail("run these tests through scripts/e2e/html");
const WIDE = { width: 1280, height: 860 };
const NARROW = { width: 390, height: 844 };

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
after(() => browser.close());

/**
 * Runs `steps` on a page, which must ask for no other file and log no error.
 * @param {string} name
 * @param {(page: Page) => Promise<void>} steps
 * @param {BrowserContextOptions} [options]
 */
async function visit(name, steps, options) {
  const page = await browser.newPage({ viewport: WIDE, offline: true, ...options });
  const address = pathToFileURL(join(PAGES, `${name}.html`)).href;
  /** @type {string[]} */
  const faults = [];
  page.on("request", (request) => request.url().startsWith(address) || faults.push(`asked for ${request.url()}`));
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.goto(address);
  await steps(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/** @param {Page} page */
const listed = (page) => page.locator("#findings li:not([hidden])").count();
/** @param {Page} page */
const shown = (page) => page.locator("#finding").innerText();

/**
 * Boxes of the diagram that overlap or leave the window, and text that leaves its box.
 * @param {Page} page
 */
function layoutFaults(page) {
  return page.evaluate(() => {
    const faults = [];
    const groups = [...document.querySelectorAll(".diagram .box")];
    const boxes = groups.map((group) => /** @type {Element} */ (group.querySelector("rect")).getBoundingClientRect());
    for (const [index, box] of boxes.entries()) {
      const name = groups[index].textContent;
      /** @type {(other: DOMRect) => boolean} */
      const overlaps = (other) =>
        box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom;
      if (boxes.slice(0, index).some(overlaps)) faults.push(`${name} overlaps another box`);
      if (box.left < 0 || box.right > innerWidth) faults.push(`${name} leaves the window`);
      const texts = [...groups[index].querySelectorAll("text")];
      if (texts.some((text) => text.getBoundingClientRect().width > box.width)) faults.push(`${name} leaves its box`);
    }
    const column = /** @type {Element} */ (document.querySelector("main"));
    if (column.scrollWidth > column.clientWidth) faults.push("the finding scrolls sideways");
    return faults;
  });
}

test("every finding of a real library has its drawing, its traces and a fix", () =>
  visit("library", async (page) => {
    assert.ok((await listed(page)) > 0);
    for (const link of await page.locator("#findings a").all()) {
      await link.click();
      assert.equal(await page.locator("h2").innerText(), await link.locator("span").innerText());
      const threads = await page.locator("section.thread").count();
      assert.equal(await page.locator(".diagram .box.thread").count(), threads);
      assert.equal(await page.locator("section.thread .block").count(), threads);
      if (/^deadlock/.test(await link.locator("small").innerText())) {
        assert.equal(await page.locator(".diagram .box.lock").count(), threads, "the ring is closed");
      }
      assert.match(await shown(page), /How to fix it/);
      assert.deepEqual(await layoutFaults(page), []);
    }
  }));

for (const [name, threads] of Object.entries({ Pair: 2, Table: 5 })) {
  for (const [size, viewport] of Object.entries({ wide: WIDE, narrow: NARROW })) {
    for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
      /** @param {Page} page */
      const steps = async (page) => {
        await page.locator("#findings a", { hasText: `${name}.java` }).click();
        for (const part of [".box.thread", ".box.lock", ".arrow.holds", ".arrow.wants", ".block .marked"]) {
          assert.equal(await page.locator(part).count(), threads, part);
        }
        assert.deepEqual(await layoutFaults(page), []);
        const [first, second] = await Promise.all([0, 1].map((n) => page.locator("section.thread").nth(n).boundingBox()));
        assert.equal(first?.y === second?.y, size === "wide", "the traces are side by side on a wide page only");
        await page.screenshot({ path: join(PAGES, `${threads}-threads-${size}-${colorScheme}.png`) });
      };
      test(`a ring of ${threads} threads, ${size} and ${colorScheme}`, () => visit("mixed", steps, { viewport, colorScheme }));
    }
  }
}

test("the overview and the search filter the list", () =>
  visit("mixed", async (page) => {
    assert.equal(await listed(page), 3);
    await page.getByRole("button", { name: "lock-leak", exact: true }).click();
    assert.equal(await listed(page), 1);
    assert.match(await shown(page), /Leak\.java/);
    await page.getByRole("button", { name: /^deadlock, high/ }).click();
    assert.equal(await listed(page), 2);
    await page.getByRole("searchbox").fill("TABLE seat4");
    assert.equal(await page.getByRole("status").innerText(), "1 of 3 findings");
    await page.getByRole("searchbox").fill("absent");
    assert.equal(await shown(page), "No finding matches.");
    await page.getByRole("button", { name: "Show all" }).click();
    assert.equal(await listed(page), 3);
  }));

test("the keyboard alone reaches every finding, and the address remembers it", () =>
  visit("mixed", async (page) => {
    const seen = [await shown(page)];
    for (const key of ["j", "ArrowDown", "j", "k"]) {
      await page.keyboard.press(key);
      seen.push(await shown(page));
    }
    assert.deepEqual(seen.map((text) => seen.indexOf(text)), [0, 1, 2, 2, 1]);
    await page.reload();
    assert.equal(await shown(page), seen[1]);

    await page.keyboard.type("/leak.java");
    assert.equal(await listed(page), 1);
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    assert.equal(await page.locator("main:focus").count(), 1);
    await page.keyboard.press("Escape");
    assert.equal(await listed(page), 3);
  }));

test("a narrow page goes from the list to a finding and back", () => {
  /** @param {Page} page */
  const steps = async (page) => {
    await page.locator("#findings a").first().click();
    assert.ok(await page.locator("nav").isHidden());
    await page.getByRole("button", { name: "All findings" }).click();
    assert.ok(await page.locator("main").isHidden());
    await page.goBack();
    await page.locator("h2").waitFor();
  };
  return visit("mixed", steps, { viewport: NARROW });
});

test("the theme follows the system until it is switched", () => {
  /** @param {Page} page */
  const steps = async (page) => {
    const isWhite = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor === "rgb(255, 255, 255)");
    assert.equal(await isWhite(), false);
    await page.locator("#theme").click();
    assert.equal(await isWhite(), true);
  };
  return visit("mixed", steps, { colorScheme: "dark" });
});

test("markup in a class, method, lock, file or source line shows as text", () =>
  visit("odd", async (page) => {
    const text = await shown(page);
    for (const markup of ['<b>"Odd"', "<!-- <script>", "<img src=x>", "&amp;", "<i>Odd.java", "</script><u>line</u>"]) {
      assert.ok(text.includes(markup), `${markup} is not in:\n${text}`);
    }
    assert.equal(await page.locator("img, i, u, main script").count(), 0);
    assert.deepEqual(await layoutFaults(page), []);
  }));

test("of 2,000 findings all are listed and only one is drawn", () =>
  visit("many", async (page) => {
    assert.equal(await listed(page), 2000);
    assert.equal(await page.locator("svg").count(), 1);
    await page.getByRole("searchbox").fill("pair1999");
    assert.equal(await listed(page), 1);
    assert.match(await shown(page), /Pair1999/);
  }));

test("a clean run says so", () =>
  visit("clean", async (page) => {
    assert.equal(await shown(page), "No findings.");
  }));
