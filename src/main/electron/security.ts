import { app, session, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { pageAddress } from './page';

const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write', 'fullscreen'];

/** The page goes nowhere, opens nothing, and may use nothing but the clipboard and the screen. */
export function lockDown(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event) => {
      // A reload counts as a navigation.
      if (event.url !== pageAddress()) event.preventDefault();
    });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_contents, name) => PERMISSIONS.includes(name));
  defaultSession.setPermissionRequestHandler((_contents, name, decide) => {
    decide(PERMISSIONS.includes(name));
  });
}

export function isFromEditor(event: IpcMainInvokeEvent, editor: WebContents): boolean {
  const frame = event.senderFrame;
  return event.sender === editor && frame?.parent === null && frame.url.startsWith(pageAddress());
}
