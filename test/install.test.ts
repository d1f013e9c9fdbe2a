// The package as a stranger gets it, by the commands of docs/library.md and docs/hosting.md.
import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../scripts/browser.js';
import { IS_LONG } from './support/long.ts';
import { samplesIn } from './support/manual.ts';
import { eventually, measures, withBrowser } from './support/page.ts';
import { scratchFolder } from './support/scratch.ts';
import { staticHost } from './support/static-host.ts';

const { open, freshProfile } = withBrowser();
const scratch = scratchFolder();
const [FROM_TARBALL, FROM_GIT] = samplesIn('docs/library.md', 'sh');
const [SAMPLE] = samplesIn('docs/library.md', 'ts');
const PRINTED = [...SAMPLE.matchAll(/console\.log.* \/\/ (.*)/g)].map((match) => match[1]);
const tool = (name) => `"${resolve('node_modules/.bin', name)}"`;

async function shell(command, cwd, variables = {}) {
  // Without what `npm test` and Vitest say of this checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|GIT_(DIR|INDEX|WORK))/.test(name),
  );
  const quick = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
  const env = { ...Object.fromEntries(inherited), ...quick, ...variables };
  const { stdout } = await promisify(exec)(`set -e\n${command}`, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** The files as they are now, committed or not, with nothing installed or built. */
async function freshRepository() {
  const folder = join(scratch, 'repository');
  for (const name of readdirSync('.').filter((entry) => !/^(\.git|node_modules|dist|test)$/.test(entry)))
    cpSync(name, join(folder, name), { recursive: true });
  const settings = '-c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false';
  await shell(`git init -q; git add .; git ${settings} commit -q --no-verify -m Test`, folder);
  return folder;
}

describe.each([
  // This checkout is built already, and other tests are using it.
  ['tarball', FROM_TARBALL, () => ({ CHECKOUT: resolve(), npm_config_ignore_scripts: 'true' })],
  // This installs every tool again, and builds.
  ...(IS_LONG ? [['git', FROM_GIT, async () => ({ CHECKOUT: await freshRepository() })]] : []),
])('installed from %s', (name, install, variables) => {
  const project = join(scratch, name);
  const write = (file, text) => writeFileSync(join(project, file), text);
  beforeAll(async () => {
    mkdirSync(project);
    write('package.json', '{ "private": true, "type": "module" }');
    write('main.ts', SAMPLE);
    await shell(install, project, await variables());
  }, 600_000);

  test('the command serves the page, and inverts a file', async () => {
    write('A.csv', '2, 1\n1, 3\n');
    const report = await shell('npx --no roundoff invert A.csv --arithmetic exact --json', project);
    expect(JSON.parse(report).result.join(' ')).toBe('3/5,-1/5 -1/5,2/5');

    const server = await startServer(join(project, 'node_modules/.bin/roundoff'));
    onTestFinished(server.stop);
    expect((await measures(await open(server.address)))[0]['Forward error']).toBe('4.4');
  });

  test('the library has types, and runs in Node', async () => {
    write(
      'wrong.ts',
      "import { det } from 'roundoff';\n// @ts-expect-error\nconst x: number = det([[1]]).result;",
    );
    await shell(`${tool('tsc')} --strict --target es2022 --module nodenext main.ts wrong.ts`, project);
    expect((await shell('node main.js', project)).trim().split('\n')).toEqual(PRINTED);
  });

  test('the library has types, and runs in a Vite project', async () => {
    write(
      'index.html',
      '<link rel="icon" href="data:,"><main>A page</main><script type="module" src="/main.ts"></script>',
    );
    await shell(
      `${tool('tsc')} --strict --noEmit --module preserve main.ts; ${tool('vite')} build --base ./`,
      project,
    );
    const host = await staticHost(join(project, 'dist'));
    onTestFinished(host.stop);
    const [profile, logged] = [await freshProfile(), []];
    profile.on('console', (message) => logged.push(message.text()));
    await open(host.address, profile);
    await eventually(() => logged).toEqual(PRINTED);
  });
});

test('a copy of the site opens the link that is made for it', async () => {
  const [copy, link] = samplesIn('docs/hosting.md', 'sh');
  const [SITE, project] = [join(scratch, 'site'), join(scratch, 'tarball')];
  // The first line is how this checkout was built.
  await shell(copy.replace(/^npm run build\n/, ''), '.', { SITE });
  expect(existsSync(join(SITE, 'service-worker.js'))).toBe(true);
  const host = await staticHost(SITE);
  onTestFinished(host.stop);
  writeFileSync(join(project, 'week-1.json'), samplesIn('docs/notebook-format.md', 'json')[0]);
  const address = await shell(link.replace('https://example.org/roundoff/', host.address), project);
  expect((await measures(await open(address.trim())))[0].Method).toContain('fp32');
});
