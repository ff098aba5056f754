import { useEffect, useState } from 'react';

const PAUSE_MS = 1500;

/** Whether the text has stayed the same for a moment, or has not been changed at all. */
export function usePause(text: string): boolean {
  const [rested, setRested] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setRested(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return rested === text;
}
