import { assetBytes } from './base64';

// DejaVu Sans covers Latin, Greek and Cyrillic. Each face is large, so it loads on first use.
export async function regularFont(): Promise<Uint8Array> {
  return assetBytes((await import('dejavu-fonts-ttf/ttf/DejaVuSans.ttf?inline')).default);
}

export async function boldFont(): Promise<Uint8Array> {
  return assetBytes((await import('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?inline')).default);
}
