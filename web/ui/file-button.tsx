import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { Button } from './button.tsx';

interface FileButtonProps {
  /** Such as `.csv`. */
  endings: string[];
  isPending: boolean;
  /** Gets a form that holds the chosen file. */
  onChoose: (form: FormData) => void;
  children: ReactNode;
}

export function FileButton({ endings, isPending, onChoose, children }: FileButtonProps): ReactNode {
  function choose(files: FileList | null): void {
    if (!files?.[0]) return;
    const form = new FormData();
    form.append('file', files[0]);
    onChoose(form);
  }
  return (
    <FileTrigger acceptedFileTypes={endings} onSelect={choose}>
      <Button icon={Upload} isPending={isPending}>
        {children}
      </Button>
    </FileTrigger>
  );
}
