// Measures one row and prints it as JSON. Each has a process of its own, so that none warms or litters another's.

const MODULES = {
  crowd: () => import('./crowd.js'),
  year: () => import('./year.js'),
  import: () => import('./import.js'),
  sweep: () => import('./sweep.js'),
  studies: () => import('./studies.js'),
  browser: () => import('./browser.js'),
};

const [module, key, forest] = process.argv.slice(2);
console.log(JSON.stringify(await (await MODULES[module]())[key](forest)));
