import { __, sprintf } from '@wordpress/i18n';
import type { CheckRule } from '../../public';
import { pathsOf } from '../helpers';

export const missingFallback: CheckRule = {
	id: 'missing-fallback',
	check: ( email ) =>
		email.tags
			.filter(
				( { field, isBare } ) => isBare && field.startsWith( 'recipient.' ) && field !== 'recipient.email'
			)
			.map( ( { field, block } ) => {
				const paths = pathsOf( email, { block, detail: field } );
				const hasNone = ( path?: string ) =>
					email.blocks
						.find( ( one ) => one.path === path )
						?.html.split( field )
						.slice( 1 )
						.some( ( rest ) => ! /^[^}]*default/.test( rest ) );
				return {
					path: paths.find( hasNone ) ?? paths[ 0 ],
					message: sprintf(
						/* translators: %s: the name of a field. */
						__( 'A reader with no %s will see a gap. Give the merge tag a fallback.', 'broadsheet' ),
						field
					),
				};
			} ),
};
