import { escapeAttribute } from '../compiler/html/escape';
import { text } from '../defaults/check';

/** Safe as text, and in an attribute in either kind of quotes. */
export function escapeHtml( value: string ): string {
	return escapeAttribute( text( value, 'value' ) ).replaceAll( "'", '&#x27;' );
}

export const escapeAttr = escapeHtml;
