import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { t } from '../i18n/index.ts';
import { Button } from './button.tsx';

export function CodeBlock({ label, children }: { label: string; children: string }): ReactNode {
  const block = useRef<HTMLPreElement>(null);
  const [copiedText, setCopiedText] = useState<string>();
  const copied = copiedText === children;
  const action = copied ? t('Copied') : t('Copy');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(children);
      setCopiedText(children);
    } catch {
      // Plain HTTP has no clipboard API; a selection leaves one key to press.
      if (block.current) getSelection()?.selectAllChildren(block.current);
    }
  }

  return (
    <div className="code-block" role="group" aria-label={label}>
      <pre ref={block} dir="ltr">
        {children}
      </pre>
      <Button
        variant="quiet"
        compact
        icon={copied ? Check : Copy}
        aria-label={action}
        onPress={copy}
      >
        <span className="wide-only">{action}</span>
      </Button>
    </div>
  );
}
