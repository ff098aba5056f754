import { expect, test } from 'vitest';
import { fileAt } from '../testing/files.ts';

const version1 = (units: string, original = 'app') =>
  `<xliff version="1.2"><file source-language="en" target-language="fr" datatype="plaintext" original="${original}"><body>${units}</body></file></xliff>`;
const version2 = (units: string) =>
  `<xliff version="2.0" srcLang="en" trgLang="fr"><file id="f">${units}</file></xliff>`;
const unit = (source: string, target = '') =>
  `<trans-unit id="b"><source>${source}</source>${target}</trans-unit>`;
const french = fileAt('fr.xlf', 'xliff', 'fr');

test('spaces survive import, edit and export', async () => {
  const content = (text: string) => version1(unit(' Balance ', `<target>${text}</target>`));
  const { sections } = await french.read(content(' Solde '));
  expect(sections.map(({ entries }) => entries[0]!.text)).toEqual([' Balance ', ' Solde ']);
  expect(await french.edit(content(' Solde '), { b: ' Mon solde ' })).toBe(content(' Mon solde '));
  expect(await french.texts((await french.write({ b: ' Solde ' })).text)).toEqual({ b: ' Solde ' });
});

test.each([
  ['<g id="1">a</g> <x id="n"/> {b}', "<g1>a</g1> {n} '{'b'}'"],
  ['<bpt id="1">&lt;b></bpt>a<ept id="1">&lt;/b></ept><ph id="2">%s</ph>', '<g1>a</g1>{2}'],
  [
    '<x id="START_LINK_1"/>a<x id="CLOSE_LINK"/><x id="START_TAG_P"/>',
    '<link_1>a</link_1>{p_start}',
  ],
  [
    '{VAR_PLURAL, plural, =1 {l\'un #} other {<x id="INTERPOLATION"/>}}',
    "{VAR_PLURAL, plural, =1 {l'un '#'} other {{INTERPOLATION}}}",
  ],
  ['{n, plural, one {# jour} other {# jours}}', '{n, plural, one {# jour} other {# jours}}'],
])('%s reads as %s, and a first translation spells it the same', async (xml, text) => {
  const translated = version1(unit(xml, `<target>${xml}</target>`));
  expect(await french.texts(translated)).toEqual({ b: text });
  expect(await french.edit(version1(unit(xml)), { b: text })).toBe(translated);
});

test("Angular's select needs no other case", async () => {
  const content = version1(
    unit('x', '<target>{VAR_SELECT, select, f {elle} m {il} }</target>'),
    'ng2.template',
  );
  expect(await french.texts(content)).toEqual({
    b: '{VAR_SELECT, select, f {elle} m {il} other {}}',
  });
});

test('states are read, and change only when they mean something else', async () => {
  const content = (state: string) => version1(unit('a', `<target state='${state}'>b</target>`));
  const stateOf = async (state: string) => (await french.entries(content(state)))[0]!.state;
  expect(await Promise.all(['needs-l10n', 'translated', 'signed-off'].map(stateOf))).toEqual([
    'draft',
    'translated',
    'reviewed',
  ]);
  expect(await french.edit(content('signed-off'), { b: { text: 'b', state: 'reviewed' } })).toBe(
    content('signed-off'),
  );
  expect(await french.edit(content('new'), { b: { text: 'b', state: 'reviewed' } })).toBe(
    content('final'),
  );
});

test('segments are one text, and become one segment when it is edited', async () => {
  const layout = version2(
    '<unit id="u"><segment><source>A.</source><target>Un.</target></segment><ignorable><source> </source></ignorable><segment><source><pc id="1">B</pc></source><target><pc id="1">Deux</pc></target></segment></unit>',
  );
  expect(await french.texts(layout)).toEqual({ u: 'Un. <g1>Deux</g1>' });
  expect(await french.edit(layout, { u: '<g1>Tout</g1>' })).toBe(
    version2(
      '<unit id="u"><segment><source>A. <pc id="1">B</pc></source><target><pc id="1">Tout</pc></target></segment></unit>',
    ),
  );
});

test.each(['fr.xlf', 'fr.xlf2'])('ICU from another format comes back from %s', async (path) => {
  const texts = {
    'my cart': '<b>{who}</b> & {n, plural, offset:1 =0 {none} other {# of {sum, number, percent}}}',
    plain: "'{'x'}' <br/>",
    choice: '{g, select, f {She} other {They}}',
  };
  const { text, losses } = await fileAt(path, 'xliff', 'fr', { source: texts }).write(texts);
  expect(text).toContain(path.endsWith('2') ? '<ph id="0" equiv="who"' : '<x id="who"');
  expect(losses).toEqual([]);
  expect(await fileAt(path, 'xliff', 'fr', { source: texts }).texts(text)).toEqual({
    ...texts,
    plain: "'{'x'}' '<'br/>",
  });
});

test("a key that only a translation has is not added to the source locale's file", async () => {
  const { sections } = await french.read(version1(unit('Stale', '<target>Vieux</target>')));
  const layout = version1('').replace(' target-language="fr"', '');
  expect(
    (await fileAt('messages.xlf', 'xliff', 'en').write(sections[0]!.entries, layout)).text,
  ).toBe(layout);
});

test('a source file whose targets mirror it is still one after an edit', async () => {
  const english = fileAt('messages.xlf', 'xliff', 'en');
  const layout = version1(unit('Pay', '<target>Pay</target>')).replace(' target-language="fr"', '');
  expect(await english.texts(await english.edit(layout, { b: 'Buy' }))).toEqual({ b: 'Buy' });
});
