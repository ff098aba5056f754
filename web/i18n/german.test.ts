import { expect, test } from 'vitest';
import { checkMessage } from '../../core/message/index.ts';
import german from './de.json';
import { findSentences } from './english.ts';

const sentences = await findSentences();

test('sentences are found in calls and in elements', () => {
  expect(sentences).toContain('Sign out');
  expect(sentences).toContain('Add the plugin to <code>{file}</code>.');
});

test('de.json has every sentence of the dashboard', () => {
  expect(sentences.filter((sentence) => !german[sentence])).toEqual([]);
});

test('de.json has no sentence that the dashboard has dropped', () => {
  expect(Object.keys(german).filter((sentence) => !sentences.includes(sentence))).toEqual([]);
});

test('the English has no error, and the German not even a warning', () => {
  const problems = Object.entries(german).flatMap(([source, text]) => {
    const inEnglish = checkMessage({ text: source, locale: 'en', isSource: true }, {});
    const inGerman = checkMessage({ text, locale: 'de', source }, {});
    return [...inEnglish.filter(({ severity }) => severity === 'error'), ...inGerman].map(
      ({ message }) => `${source}: ${message}`,
    );
  });
  expect(problems).toEqual([]);
});
