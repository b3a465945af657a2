export interface Toast {
  message: string;
  kind: 'info' | 'error';
  action?: { label: string; run(): unknown };
}

const MOST_TOASTS = 3;
const INFO_MILLISECONDS = 5000;

export class Toasts {
  shown = $state.raw<Toast[]>([]);

  /** Goes away by itself. */
  info(message: string, action?: Toast['action']): void {
    const toast: Toast = { message, action, kind: 'info' };
    this.add(toast);
    setTimeout(() => this.dismiss(toast), INFO_MILLISECONDS * (action ? 2 : 1));
  }

  /** Stays until it is dismissed. */
  error(message: string, action?: Toast['action']): void {
    this.add({ message, action, kind: 'error' });
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }

  private add(toast: Toast): void {
    const kept = this.shown.filter(
      ({ kind, message }) => kind === 'error' && message !== toast.message,
    );
    this.shown = [...kept, toast].slice(-MOST_TOASTS);
  }
}
