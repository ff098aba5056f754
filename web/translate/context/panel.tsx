import type { ReactNode } from 'react';
import type { ListedKey, Translation } from '../../api/keys.ts';
import type { Editing } from '../editor/use-editing.ts';
import type { EditorInput } from '../editor/use-inputs.ts';

export interface PanelProps {
  listed: ListedKey;
  /** As it is saved. The text in the editor is `editing.text`. */
  translation: Translation;
  editing: Editing;
  /** Absent for someone who may not change this text. */
  input: EditorInput | undefined;
}

interface Props {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, action, children }: Props): ReactNode {
  return (
    <section className="panel" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        <span className="push">{action}</span>
      </div>
      {children}
    </section>
  );
}
