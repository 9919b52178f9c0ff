import { mount, unmount } from 'svelte';
import { onUnmountButton, root } from '../shelf';
import App from './App.svelte';

const app = mount(App, { target: root() });
onUnmountButton(() => unmount(app));
