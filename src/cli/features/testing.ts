// `skein test`.

import type { Feature } from '../feature.js';
import { timeIn, wholeBetween } from '../quantities.js';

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
          parse: timeIn('s', true),
        },
        { flags: '--junit <file>', description: 'also write the results as JUnit XML' },
        {
          flags: '--explore <n>',
          description: 'run each test under this many schedules',
          parse: wholeBetween(1, 1_000_000_000),
        },
        { flags: '--verbose', description: 'name every test' },
      ],
      run: async (paths, values) => (await import('../../testing/command.js')).runTests(paths, values),
    },
  ],
};
