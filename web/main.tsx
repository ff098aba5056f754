import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './ui/surfaces.css';

import { i18n } from './i18n/index.ts';

// An imported module runs once its messages are there, so `t` also works outside components.
void i18n.ready.then(() => import('./shell/app.tsx')).then(({ showApp }) => showApp());
