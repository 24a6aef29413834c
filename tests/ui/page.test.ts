// Every widget and the monitor, driven in a real browser.

import { expect, test } from 'vitest';
import { describeInBrowser, PATIENCE } from './browser.js';

const eventually = <Result>(read: () => Promise<Result>) => expect.poll(read, PATIENCE);

describeInBrowser('the page', (open) => {
  test('labels, buttons, choices and fields', async () => {
    const { page, prints, waitFor, ended } = await open('controls.st');
    const press = (name: string) => page.getByRole('button', { name }).click();
    const field = (name: string) => page.getByLabel(name, { exact: true });

    await page.getByRole('heading', { name: '<b>Controls</b>' }).waitFor();
    await page.getByText('<img src=x onerror=alert(1)>').waitFor();
    expect(await page.locator('.bold').getAttribute('style')).toBe('color: rgb(255, 0, 0);');
    await press('Fail');
    await waitFor(/frobnicate/, 'stderr');
    await press('More');
    await page.getByText('Count 1').waitFor();
    await field('Enabled').uncheck();
    await prints('check false');
    await eventually(() => page.getByRole('button', { name: 'More' }).isDisabled()).toBe(true);

    await page.getByRole('radio', { name: 'green' }).check();
    await prints('#green');
    await eventually(() => field('Colour').locator(':checked').textContent()).toBe('green');
    await field('Colour').selectOption('blue');
    await prints('#blue');
    await eventually(() => page.getByRole('radio', { checked: true }).count()).toBe(0);

    await field('Number').fill('250');
    await page.keyboard.press('Tab');
    await prints('99');
    await eventually(() => field('Number').inputValue()).toBe('99');
    await page.keyboard.type('🧵bc');
    await prints("short '🧵'", "short '🧵b'", "short '🧵b'");
    expect(await field('Secret').getAttribute('type')).toBe('password');
    await field('Secret').fill('hush');
    await page.keyboard.press('Enter');
    await prints("secret 'hush'");
    await field('Word').fill('sk');
    await page.keyboard.press('Tab');
    await eventually(() => field('Word').inputValue()).toBe('skein');
    await field('Notes').fill('a\nb');
    await field('First').fill('12');
    await prints("('a' 'b' )");
    await page.keyboard.press('Enter');
    await page.locator('[aria-label=Last]:focus').waitFor();
    await page.keyboard.type('z\n');
    await prints("(12 'z' )");

    await page.reload();
    await page.getByText('Count 1').waitFor();
    expect(await field('Word').inputValue()).toBe('skein');
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).not.toBe(light);

    await press('Close');
    await prints('closed');
    await ended;
    await page.getByText('The program has ended.').waitFor();
  });

  test('lists', async () => {
    const { page, prints } = await open('lists.st');
    const item = (list: string, name: string) => page.getByLabel(list).getByText(name, { exact: true });

    await item('single', 'banana').click();
    await item('single', 'cherry').dblclick();
    await prints('single 3', 'double 3');
    for (const key of ['ArrowUp', 'd', 'Enter', 'Home']) await page.keyboard.press(key);
    await prints('single 1', 'single 4', 'double 4', 'single 1');

    await item('multiple', 'banana').click();
    await item('multiple', 'date').click({ modifiers: ['Shift'] });
    await item('multiple', 'cherry').click({ modifiers: ['Control'] });
    await prints(
      ...["'banana'", "'banana' 'cherry' 'date'", "'banana' 'date'"].map(
        (each) => `multiple OrderedCollection (${each} )`,
      ),
    );
    await item('toggle', 'date').click();
    await page.keyboard.press('Space');
    await prints('toggle 4', 'toggle nil');

    const selectedAtRight = () => page.getByLabel('right').getByRole('option', { selected: true }).allTextContents();
    await item('left', 'cherry').click();
    await eventually(selectedAtRight).toEqual(['cherry']);

    const long = page.getByLabel('long');
    await long.press('End');
    await item('long', 'row 100000').waitFor();
    expect(await long.getByRole('listitem').count()).toBeLessThan(200);
    const untouched = await item('long', 'row 100000').elementHandle();
    await page.getByRole('button', { name: 'Change' }).click();
    await item('long', 'changed').waitFor();
    expect(await untouched?.evaluate((cell) => cell.isConnected)).toBe(true);
    await item('right', 'acorn').waitFor();
    expect(await selectedAtRight()).toEqual(['cherry']);
  });

  test('dialogs', async () => {
    const { page, prints } = await open('dialogs.st');
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    const dialog = (text: string) => page.getByRole('dialog').filter({ hasText: text });
    const answer = async (text: string, typed: string) => {
      await dialog(text).locator(':focus').waitFor();
      await page.keyboard.type(typed);
    };

    await dialog('Sure?').waitFor();
    await press('Ping');
    await prints('pong');
    await press('No');
    await prints('false');
    await answer('Name?', 'new\n');
    await prints("'new'");
    await answer('Cancel me', 'x');
    await page.keyboard.press('Escape');
    await prints("''");
    await answer('Password?', 'hush\n');
    await prints("'hush'");
    await answer('Careful', '\n');
    await answer('Which?', 't\n');
    await prints('2');
    await page.getByText('fixtures/').dblclick();
    await page.getByText('lists.st').dblclick();
    await prints("'lists.st'");

    await answer('Person', 'Ada\n');
    await page.locator('[aria-label=Age]:focus').waitFor();
    await press('OK');
    await prints('no age');
    await page.getByLabel('Age').fill('36');
    await page.keyboard.press('Enter');
    await prints("(true 'Ada' 36 )");

    await press('Ask');
    await page.locator('.window[inert]').waitFor();
    await dialog('From a window?').getByRole('button', { name: 'Cancel' }).click();
    await prints('nil');
    await press('Ping');
    await prints('pong');
  });

  test('the monitor, on a busy program with 100,000 processes', async () => {
    const { page, prints, ended } = await open('busy.st', ['--monitor']);
    const table = page.getByRole('listbox', { name: 'Processes' });
    const cells = (name: string) =>
      table.getByRole('option').filter({ hasText: name }).locator('span').allTextContents();
    const press = (name: string) => page.getByRole('button', { name }).click();
    const any = expect.any(String);

    await table.getByText('spinner').click();
    await eventually(() => cells('spinner')).toEqual([
      any,
      '0',
      'spinner',
      'ready',
      '60',
      expect.stringMatching(/%/),
      '',
    ]);
    await eventually(() => page.getByLabel('Backtrace').inputValue()).toContain('busy.st:10');
    await page.locator('.timeline').getByText('spinner').waitFor();
    await press('Suspend');
    await eventually(() => cells('spinner')).toContain('suspended');

    await page.getByText(/^1000\d\d processes on [2-9] threads/).waitFor();
    await eventually(() => page.getByRole('list', { name: 'Actors' }).locator('span').allTextContents()).toEqual([
      'actor Sleeper',
      '0',
      '3',
      any,
    ]);
    expect(await page.locator('.keys').allTextContents()).toEqual([
      expect.stringMatching(/ready.*timers.*mailboxes 3/),
      expect.stringMatching(/mean.*longest/),
      expect.stringMatching(/used .* MB/),
    ]);
    await table.evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
    await table.locator('[aria-posinset="50010"]').getByText('busy.st:5').waitFor();
    await page.getByLabel('Filter').fill('far');
    await eventually(() => cells('far away')).toEqual([any, '1', 'far away', 'waiting', '40', any, any]);

    await page.getByLabel('Priority').selectOption('55');
    await page.getByText(/priority 55/).waitFor();
    await press('Resume');
    await press('Terminate');
    await prints('55');
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Monitor: \S+\n$/) });
  });
});
