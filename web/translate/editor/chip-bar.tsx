import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { argumentsOf, locateIfParses } from '../../../core/message/index.ts';
import {
  AS_TEXT,
  chipsFor,
  openMessage,
  sentencesOf,
  varyByNumber,
  viewMessage,
  type Chip,
} from '../../../core/message/parts/index.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../ui/button.tsx';
import { Menu } from '../../ui/menu.tsx';
import { chipLabel } from '../message/labels.ts';
import { shortcutLabel, useShortcuts } from '../shortcuts.ts';
import type { Inputs } from './use-inputs.ts';

/** The source's chips, and one for each further value that the app supplies. */
function offeredChips({ context, parts, place, isIcu }: Inputs): Chip[] {
  const source = context.source ?? '';
  const used = argumentsOf(locateIfParses(source, context) ?? []);
  const further = ((parts ?? openMessage('', context))?.chips ?? []).filter(
    ({ name }) => !used.has(name) && context.supplied?.has(name),
  );
  const first = parts && sentencesOf(parts.root)[0];
  const own = isIcu ? [] : (place?.chips ?? (first ? chipsFor(first, []) : []));
  const offered = [...own, ...(viewMessage(source, context)?.chips ?? []), ...further];
  return offered.filter(({ kind }) => kind !== 'close');
}

/** What can be inserted at the cursor, by a click or a key. */
export function ChipBar({ inputs, text }: { inputs: Inputs; text: string }): ReactNode {
  const chips = offeredChips(inputs);
  useShortcuts({
    noBreakSpace: () => inputs.insert('\u00a0'),
    insertChip({ code }) {
      const chip = chips[Number(code.at(-1)) - 1];
      if (chip) inputs.insertChip(chip);
    },
  });

  return (
    <div className="chip-bar row wrap" role="group" aria-label={t('Insert')}>
      {chips.map((chip, index) => (
        <AriaButton
          key={chip.token}
          className={`chip ${chip.kind}`}
          aria-label={t('Insert {name}', { name: chipLabel(chip) })}
          data-keys={
            index < 9 ? shortcutLabel('insertChip').replace('1…9', `${index + 1}`) : undefined
          }
          preventFocusOnPress
          onPress={() => inputs.insertChip(chip)}
        >
          {chipLabel(chip)}
        </AriaButton>
      ))}
      <MoreMenu inputs={inputs} text={text} chips={chips} />
    </div>
  );
}

function MoreMenu({
  inputs,
  text,
  chips,
}: {
  inputs: Inputs;
  text: string;
  chips: Chip[];
}): ReactNode {
  const { context, parts } = inputs;
  const character = (id: string, label: string, hint?: string) => ({
    id,
    label,
    hint,
    onAction: () => inputs.insert(id),
  });
  const isOneSentence = parts?.root.kind === 'sentence' && parts.root.choices.length === 0;
  const numbers = [...(context.supplied ?? argumentsOf(locateIfParses(text, context) ?? []))]
    .filter(([, kind]) => isOneSentence && text !== '' && (kind === 'number' || kind === 'text'))
    .map(([name]) => ({
      id: `plural ${name}`,
      label: t('Plural forms by {name}', { name }),
      onAction: () => inputs.replace(varyByNumber(text, name, context)),
    }));

  return (
    <Menu
      options={[
        character('\u00a0', t('Non-breaking space'), shortcutLabel('noBreakSpace')),
        character('\u202f', t('Narrow non-breaking space')),
        character('\u200f', t('Right-to-left mark')),
        character('\u200e', t('Left-to-right mark')),
        ...(chips.some(({ kind }) => kind === 'count')
          ? [character(`${AS_TEXT}#`, t('The sign # itself'))]
          : []),
        ...numbers,
      ]}
    >
      <Button variant="quiet" compact icon={Plus}>
        {t('Insert')}
      </Button>
    </Menu>
  );
}
