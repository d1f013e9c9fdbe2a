import axe from 'axe-core';

/** What axe finds serious or critical on the page, in light and in dark. Only the contrast differs between them. */
export async function barriersOn(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const barriers = [];
  for (const [colorScheme, runOnly] of [['dark', ['color-contrast', 'link-in-text-block']], ['light']]) {
    await page.emulateMedia({ colorScheme });
    const options = { resultTypes: ['violations'], ...(runOnly && { runOnly }) };
    const violations = await page.evaluate(
      async (given) => (await window.axe.run(given)).violations,
      options,
    );
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical')
        barriers.push(`${colorScheme}, ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }
  return barriers;
}
