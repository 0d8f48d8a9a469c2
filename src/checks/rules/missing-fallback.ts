import { __, sprintf } from '@wordpress/i18n';
import { pick } from '../../compiler/json';
import type { CheckedEmail, CheckRule } from '../../public';
import { isWithin, pathsOf } from '../helpers';

/** The tags name a kind of block. These are of that kind, with no fallback and no condition on the field. */
function barePaths( email: CheckedEmail, block: string, field: string ): ( string | undefined )[] {
	const paths = pathsOf( email, { block, detail: field } );
	const htmlAt = new Map( email.blocks.map( ( { path, html } ) => [ path, html ] ) );
	const guards = email.blocks.filter( ( { attributes } ) =>
		JSON.stringify( pick( attributes, 'metadata', 'broadsheet' ) ?? '' ).includes( `"${ field }"` )
	);
	const bare = paths.filter( ( path = '' ) => {
		const uses = htmlAt.get( path )?.split( field ).slice( 1 ) ?? [];
		return (
			uses.some( ( rest ) => ! /^(?:\w|[^}]*default)/.test( rest ) ) &&
			! uses.some( ( rest ) => /^[^}]*%\}/.test( rest ) ) &&
			! guards.some( ( guard ) => isWithin( path, guard.path ) )
		);
	} );
	return bare.length > 0 ? bare : paths.slice( 0, 1 );
}

export const missingFallback: CheckRule = {
	id: 'missing-fallback',
	check( email ) {
		const bare = email.tags.filter(
			( { field, isBare } ) => isBare && field.startsWith( 'recipient.' ) && field !== 'recipient.email'
		);
		return [ ...new Map( bare.map( ( tag ) => [ tag.block + tag.field, tag ] ) ).values() ].flatMap(
			( { field, block } ) => {
				const message = sprintf(
					/* translators: %s: the name of a field. */
					__( 'A reader with no %s will see a gap. Give the merge tag a fallback.', 'broadsheet' ),
					field
				);
				return barePaths( email, block, field ).map( ( path ) => ( { path, message } ) );
			}
		);
	},
};
