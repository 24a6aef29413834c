// `--dialect little`, and the option that only that dialect has.

import { startLittleSmalltalk } from '../../little/dialect.js';
import { UsageError } from '../faults.js';
import type { Feature } from '../feature.js';

export const dialectFeature: Feature = {
  options: [
    { flags: '--dialect <name>', description: 'read and run another Smalltalk', choices: ['little'] },
    {
      flags: '-d, --display <level>',
      description: 'in Little Smalltalk, show the values of: 0 nothing, 1 expressions, 2 assignments too',
      choices: ['0', '1', '2'],
    },
  ],
  start(vm, values) {
    if (values.dialect === 'little') startLittleSmalltalk(vm);
    else if (values.display !== undefined) throw new UsageError('--display needs --dialect little');
  },
};
