import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { onUnmountButton, root } from '../shelf';
import { App } from './App';

const app = createRoot(root());
app.render(
  <StrictMode>
    <App />
  </StrictMode>,
);
onUnmountButton(() => app.unmount());
