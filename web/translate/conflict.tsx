import type { ReactNode } from 'react';
import type { Translation } from '../api/keys.ts';
import { Button } from '../ui/button.tsx';
import { MessageText } from '../ui/message-text.tsx';
import { Notice } from '../ui/notice.tsx';
import type { Editing } from './use-editing.ts';

export function Conflict({
  theirs,
  editing,
}: {
  theirs: Translation;
  editing: Editing;
}): ReactNode {
  return (
    <Notice tone="warning" role="alert">
      <strong>
        {theirs.author} {theirs.text === null ? 'cleared this text' : 'saved another version'} while
        you were editing
      </strong>
      {theirs.text !== null && (
        <div className="card card-body">
          <MessageText locale={theirs.locale}>{theirs.text}</MessageText>
        </div>
      )}
      <p>Yours is above and not saved yet. If you keep and save it, theirs stays in the history.</p>
      <div className="row wrap">
        <Button onPress={editing.keepMine}>Keep mine</Button>
        <Button onPress={editing.discard}>Use theirs</Button>
      </div>
    </Notice>
  );
}
