import { createApp } from 'vue';
import { onUnmountButton, root } from '../shelf';
import App from './App.vue';

const app = createApp(App);
app.mount(root());
onUnmountButton(() => app.unmount());
