import { StrictMode, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { onUnmountButton, root } from '../shelf';
import { App } from './App';

function Hydrated() {
  useEffect(() => void (document.body.dataset.hydrated = ''));
  return <App fromServer />;
}

// The hard case: the tags have been upgraded, and have drawn, before React looks at them.
const view = document.querySelector('scene-view')!;
await view.ready;
view.scene.entity('shelf')!.name = 'shelf from the server';

const app = hydrateRoot(
  root(),
  <StrictMode>
    <Hydrated />
  </StrictMode>,
);
onUnmountButton(() => app.unmount());
