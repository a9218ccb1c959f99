// Measures one row and prints it as JSON. Each has a process of its own, so that none warms or litters another's.

import * as browser from './browser.js';
import * as crowd from './crowd.js';
import * as opening from './import.js';
import * as sweep from './sweep.js';
import * as year from './year.js';

const [key, forest] = process.argv.slice(2);
console.log(JSON.stringify(await { ...crowd, ...year, ...opening, ...sweep, ...browser }[key](forest)));
