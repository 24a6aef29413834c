// `skein test`.

import type { Feature } from '../feature.js';

function seconds(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new Error('Expected a number of seconds.');
  return Number(text);
}

function count(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error('Expected a positive whole number.');
  return Number(text);
}

export const testingFeature: Feature = {
  commands: [
    {
      usage: 'test <paths...>',
      description: 'run the SUnit tests in files or folders',
      options: [
        { flags: '--filter <text>', description: 'only the tests whose Class>>selector contains this; * is any text' },
        {
          flags: '--timeout <seconds>',
          description: 'the limit for each test: 10 unless given, 0 for none',
          parse: seconds,
        },
        { flags: '--junit <file>', description: 'also write the results as JUnit XML' },
        { flags: '--explore <n>', description: 'run each test under this many schedules', parse: count },
        { flags: '--verbose', description: 'name every test' },
      ],
      run: async (paths, values) => (await import('../../testing/command.js')).runTests(paths, values),
    },
  ],
};
