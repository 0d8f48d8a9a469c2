import { __, sprintf } from '@wordpress/i18n';

/** Templates give many modules, and many regions of one, the same label. */
export function numberRepeats( names: string[] ): string[] {
	const seen = new Map< string, number >();
	return names.map( ( name ) => {
		const count = ( seen.get( name ) ?? 0 ) + 1;
		seen.set( name, count );
		/* translators: 1: a name that several things have, 2: which of them this is. */
		return count > 1 ? sprintf( __( '%1$s (%2$d)', 'broadsheet' ), name, count ) : name;
	} );
}
