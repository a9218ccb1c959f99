const FILLERS = new Set('a an the of in on to for how is are make more less'.split(' '));

/** Words that people use for one another. */
const SYNONYMS = [
  'wide wider width size big bigger large larger small smaller radius narrow narrower thick',
  'long longer last life lifetime duration length time short shorter',
  'speed fast faster slow slower pace quick',
  'distance far further near nearer close closer spacing apart range reach',
  'often frequency rate between every interval',
  'many number count most fewest fewer amount',
  'penguin pengull',
  'buzzard vulture',
  'colony colonies rookery nest',
  'shock lightning electric electrocution zap',
  'slip slippery slipperiness grip slide',
  'storm moonstorm',
  'opacity alpha transparent transparency',
].map((line) => line.split(' '));

/** Whether a text holds every word of a search, its singular, or a word for the same. */
export function matchesSearch(text: string, search: string): boolean {
  const haystack = text.toLowerCase().replaceAll('color', 'colour');
  const words = search
    .toLowerCase()
    .replaceAll('color', 'colour')
    .replace(/^tuning\./, '')
    .split(/\s+/);
  const holds = (word: string): boolean => {
    const forms = [word, word.replace(/(?<=\w{3})['’]?s$/, '')];
    const others = SYNONYMS.find((set) => forms.some((form) => set.includes(form))) ?? [];
    return (
      forms.some((form) => haystack.includes(form)) ||
      others.some((other) => new RegExp(`\\b${other}s?\\b`).test(haystack))
    );
  };
  return words.every((word) => FILLERS.has(word) || holds(word));
}
