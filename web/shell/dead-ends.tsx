import { CircleAlert, Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, LinkButton } from '../ui/button.tsx';
import { PageTitle } from '../ui/page.tsx';
import { Empty } from '../ui/placeholders.tsx';

export function NotFound(): ReactNode {
  return (
    <Empty
      icon={Compass}
      title="There is nothing here"
      action={<LinkButton to="/">Go to projects</LinkButton>}
    >
      <PageTitle>Not found</PageTitle>
      The address may be mistyped, or lead to a project that you are not a member of.
    </Empty>
  );
}

export function Crashed(): ReactNode {
  return (
    <Empty
      icon={CircleAlert}
      title="This screen could not be shown"
      action={<Button onPress={() => location.reload()}>Reload</Button>}
    >
      The connection may be down, or Localoom was updated while this page was open.
    </Empty>
  );
}
