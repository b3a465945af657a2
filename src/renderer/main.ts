import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './styles/tokens.css';
import './styles/base.css';
import { mount } from 'svelte';
import { messageOf } from '../shared/errors';
import { launchEditor } from './editor/launch';
import { connectHost } from './host';
import App from './shell/App.svelte';

try {
  const editor = await launchEditor(await connectHost());
  mount(App, { target: document.body, props: { editor } });
} catch (error) {
  document.body.className = 'unreachable';
  document.body.textContent = messageOf(error);
  throw error;
}
