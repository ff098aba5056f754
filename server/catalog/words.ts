import { allElements, MessageSyntaxError, parseMessage, TYPE } from '../../core/message/index.ts';
import { type Db, longTask, type Project } from '../platform/index.ts';
import { messageSettings } from './checking.ts';
import { isSmallProject } from './size.ts';

export interface WordProgress {
  code: string;
  total: number;
  translated: number;
}

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}'’-]*/gu;
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function wordsIn(text: string): number {
  // A segmenter is many times slower, and only these scripts need its dictionary.
  if (!UNSPACED_SCRIPT.test(text)) return text.match(WORD)?.length ?? 0;
  let count = 0;
  for (const { isWordLike } of new Intl.Segmenter('en', { granularity: 'word' }).segment(text)) {
    if (isWordLike) count++;
  }
  return count;
}

/** The words that a translator has to translate: those of every branch, without the syntax. */
function countWords(message: string, project: Project): number {
  try {
    const elements = allElements(parseMessage(message, messageSettings(project)));
    return wordsIn(
      elements.map((element) => (element.type === TYPE.literal ? element.value : '')).join(' '),
    );
  } catch (error) {
    if (error instanceof MessageSyntaxError) return wordsIn(message);
    throw error;
  }
}

/** For each locale, how many of the source's words are in keys that it has translated. */
async function measureWords(db: Db, project: Project): Promise<WordProgress[]> {
  const sources = await db.$queryRaw<{ id: number; text: string }[]>`
    SELECT k.id, t.text FROM keys k
    JOIN locales l ON l.project_id = k.project_id AND l.code = ${project.sourceLocale}
    JOIN translations t ON t.key_id = k.id AND t.locale_id = l.id AND t.text IS NOT NULL
    WHERE k.project_id = ${project.id} AND k.deleted_at IS NULL`;
  const words = sources.map(({ text }) => countWords(text, project));
  const total = words.reduce((sum, count) => sum + count, 0);

  return db.$queryRaw<WordProgress[]>`
    SELECT l.code, ${total}::int AS total, coalesce(sum(source.words), 0)::int AS translated
    FROM locales l
    LEFT JOIN (
      translations t
      JOIN unnest(${sources.map(({ id }) => id)}::int[], ${words}::int[]) AS source (id, words)
        ON source.id = t.key_id
    ) ON t.locale_id = l.id AND t.text IS NOT NULL AND t.state <> 'draft' AND NOT t.broken
    WHERE l.project_id = ${project.id}
    GROUP BY l.code ORDER BY l.code`;
}

export const wordProgress = longTask('count words', measureWords, {
  isQuick: (db, project) => isSmallProject(db, project.id),
});
