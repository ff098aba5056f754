import type { ReactNode } from 'react';
import { CodeBlock } from '../ui/code-block.tsx';
import './step.css';

/** An item of an `<ol className="steps">`: what to do, and what to paste for it. */
export function Step({
  label,
  code,
  children,
}: {
  label: string;
  code: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="field">
      <p>{children}</p>
      <CodeBlock label={label}>{code}</CodeBlock>
    </li>
  );
}
