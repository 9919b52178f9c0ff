// For an example that is open by itself. In the gallery, the sandbox does the same for every example.
import { create } from '../dom.js';
import { watchProblems } from '../problems/watch-problems.js';
import { acceptDrops } from './drop-zone.js';
import { swapIn, withPaths } from './swap-in.js';

const notice = create('p', { className: 'panel', role: 'alert', hidden: true });
document.querySelector('main')!.append(notice);

watchProblems((message) => {
  notice.textContent = withPaths(message);
  notice.hidden = false;
});
acceptDrops((files) => {
  notice.hidden = true;
  return swapIn(files);
});
