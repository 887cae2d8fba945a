/** `npm run screenshots`: takes the READMEs' pictures from the built page. */
import { join } from "node:path";
import { installPackages } from "../standalone/cli/lib/packages.js";
import { command, ROOT, UserError } from "../standalone/cli/lib/project.js";

await command(async () => {
  installPackages("all");
  const { findBrowser, launch, NO_BROWSER, PAGE_ADDRESS } = await import("./browser.js");
  const path = findBrowser();
  if (!path) throw new UserError(NO_BROWSER);
  const browser = await launch(path);
  for (const locale of ["en", "ko"]) {
    const page = await browser.newPage({ locale, viewport: { width: 1200, height: 1200 }, deviceScaleFactor: 1.5 });
    await page.goto(PAGE_ADDRESS);
    await page.click("#example");
    await page.waitForSelector("#rows tr");
    const { y = 0, height = 0 } = (await page.locator(".workspace").boundingBox()) ?? {};
    const picture = join(ROOT, "docs", "images", `page-${locale}.png`);
    await page.screenshot({
      path: picture,
      fullPage: true,
      clip: { x: 0, y: 0, width: 1200, height: y + height + 15 },
    });
    console.log(`Wrote ${picture}`);
  }
  await browser.close();
});
