export const MAX_MARKUP_BYTES = 2 * 1024 * 1024;
export const MAX_BLOCK_DEPTH = 32;
export const MAX_HTML_DEPTH = 128;
export const MAX_SITE_BLOCKS = 200;

/** Gmail drops style elements past 16 KB in all; ours take up to 3 KB of that. */
export const MAX_AUTHOR_CSS_BYTES = 12_000;

/** Gmail clips at about 102 KB, and a delivery engine's tracking links add to ours. */
export const CLIPPING_RISK_BYTES = 90_000;

export function byteLength( text: string ): number {
	return new TextEncoder().encode( text ).length;
}
