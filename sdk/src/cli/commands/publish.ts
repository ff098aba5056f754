import { loadConfig } from '../../config/load-config.ts';
import { connect, dataOf } from '../../service/connect.ts';
import { getProject } from '../../service/project.ts';
import type { CommandContext, Outcome } from '../command.ts';
import { count } from '../terminal.ts';

export async function run(context: CommandContext, _: object, args: string[]): Promise<Outcome> {
  const { terminal } = context;
  const service = connect(await loadConfig(context));
  const locales = args.flatMap((list) => list.split(','));

  // A wrong address or token shows here, before the long wait.
  const project = await getProject(service);

  terminal.progress('Publishing');
  const release = await dataOf(
    service,
    service.api.POST('/projects/{slug}/releases', {
      params: { path: { slug: service.slug } },
      body: args.length > 0 ? { locales } : {},
    }),
  );
  const changes = Object.values(release.changes).filter((changed) => changed > 0);
  const total = changes.reduce((sum, changed) => sum + changed, 0);
  terminal.print([
    ['green', `Published release ${release.number}`],
    total === 0
      ? ': no message changed.'
      : `: ${count(total, 'message')} changed in ${count(changes.length, 'locale')}.`,
  ]);
  if (project.extensions) {
    terminal.print(
      'The plain JSON under /messages/ cannot carry formatter pipes or tag attributes, and leaves them out.',
    );
  }
  return { result: release };
}
