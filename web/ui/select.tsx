import { ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Select as AriaSelect,
  Autocomplete,
  Button,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  SelectValue,
  useFilter,
} from 'react-aria-components';
import { t } from '../i18n/index.ts';
import { SearchField } from './fields.tsx';

export interface Option<Id extends string = string> {
  id: Id;
  label: string;
  hint?: string;
}

interface SelectProps<Id extends string> {
  label: string;
  /** Filters in a toolbar name themselves by their value; fields in a form show their label. */
  showLabel?: boolean;
  options: Option<Id>[];
  value: Id;
  onChange: (value: Id) => void;
}

const searchFrom = 12;

export function Select<Id extends string>({
  label,
  showLabel,
  options,
  value,
  onChange,
}: SelectProps<Id>): ReactNode {
  const { contains } = useFilter({ sensitivity: 'base' });
  const list = (
    <ListBox
      className="options"
      items={options}
      renderEmptyState={() => <p className="option muted">{t('No match')}</p>}
    >
      {(option) => (
        <ListBoxItem className="option" textValue={`${option.label} ${option.hint ?? ''}`}>
          <span className="truncate">{option.label}</span>
          {option.hint && <span className="muted small push">{option.hint}</span>}
        </ListBoxItem>
      )}
    </ListBox>
  );

  return (
    <AriaSelect className="field" value={value} onChange={(id) => onChange(id as Id)}>
      <Label className={showLabel ? 'field-label' : 'visually-hidden'}>{label}</Label>
      <Button className="input select-button">
        <SelectValue className="truncate">
          {options.find(({ id }) => id === value)?.label ?? value}
        </SelectValue>
        <ChevronsUpDown />
      </Button>
      <Popover className="popover" offset={4}>
        {options.length < searchFrom ? (
          list
        ) : (
          <Autocomplete filter={contains}>
            <SearchField label={t('Search')} autoFocus />
            {list}
          </Autocomplete>
        )}
      </Popover>
    </AriaSelect>
  );
}
