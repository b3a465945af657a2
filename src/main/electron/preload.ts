import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { BRIDGE_NAME, CHANNELS, remoteDesktopCalls, remoteHostCalls } from '../../shared/bridge';
import type { Host, HostEvent } from '../../shared/protocol';

const listeners = new Set<(event: HostEvent) => void>();
/** A file may be handed over while the page is still starting. */
const early: HostEvent[] = [];

ipcRenderer.on(CHANNELS.event, (_source, event: HostEvent) => {
  if (listeners.size === 0) early.push(event);
  for (const listener of listeners) listener(event);
});

const send = (name: string, argument: unknown) => ipcRenderer.invoke(CHANNELS.call, name, argument);

const host: Host = {
  ...remoteHostCalls(send),
  desktop: { ...remoteDesktopCalls(send), pathOf: (file) => webUtils.getPathForFile(file) },
  onEvent(listener) {
    listeners.add(listener);
    for (const event of early.splice(0)) listener(event);
    return () => void listeners.delete(listener);
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, host);
