import { __, sprintf } from '@wordpress/i18n';
import type { CheckedEmail, CheckRule, Fault } from '../../public';
import { blockAt, isAboutTags, isReference, pathsOf } from '../helpers';

/** Mailchimp's, and those of engines that use percent signs. Sent from here, they stay as they are typed. */
const FOREIGN_TAG = /\*\|[A-Z][\w:]*\|\*|%%\w+%%/;
const MAX_TYPOS = 2;

function distance( one: string, other: string ): number {
	let row = Array.from( { length: other.length + 1 }, ( _cell, index ) => index );
	for ( const [ line, letter ] of [ ...one ].entries() ) {
		const above = row;
		row = [ line + 1 ];
		[ ...other ].forEach( ( against, index ) =>
			row.push(
				Math.min(
					( above[ index + 1 ] ?? 0 ) + 1,
					( row[ index ] ?? 0 ) + 1,
					( above[ index ] ?? 0 ) + Number( letter !== against )
				)
			)
		);
	}
	return row.at( -1 ) ?? 0;
}

function ofField( { field, block }: CheckedEmail[ 'tags' ][ number ], email: CheckedEmail ): Fault[] {
	const near = email.fields.filter(
		( known ) =>
			known.endsWith( `.${ field }` ) || distance( field.toLowerCase(), known.toLowerCase() ) <= MAX_TYPOS
	);
	const [ meant ] = near.length === 1 ? near : [];
	const message = meant
		? sprintf(
				/* translators: 1: the name of a field, 2: that of another. */
				__( 'There is no field %1$s, so it will be empty. Did you mean %2$s?', 'broadsheet' ),
				field,
				meant
			)
		: sprintf(
				/* translators: %s: the name of a field. */
				__(
					'No field %s is known, so it may be empty. Check its spelling, or import a list that has it.',
					'broadsheet'
				),
				field
			);
	// A name with no dot could be any word in the text.
	const fix = meant &&
		field.includes( '.' ) && {
			label: __( 'Use that field', 'broadsheet' ),
			replace: [ field, meant ] as [ string, string ],
		};
	return pathsOf( email, { block, detail: field } ).map( ( path ) => ( {
		path,
		message,
		...( fix && path && ! isReference( blockAt( email, path )?.name ) && { fix } ),
	} ) );
}

export const unknownTag: CheckRule = {
	id: 'unknown-tag',
	check( email ) {
		const isKnown = ( field: string ) =>
			email.fields.some(
				( known ) => `${ field }.`.startsWith( `${ known }.` ) || known.startsWith( `${ field }.` )
			);
		const unknown = new Map(
			email.tags.filter( ( { field } ) => ! isKnown( field ) ).map( ( tag ) => [ tag.block + tag.field, tag ] )
		);
		return [
			...email.problems
				.filter( isAboutTags )
				.map( ( problem ): Fault => ( {
					path: pathsOf( email, problem )[ 0 ],
					severity: problem.isFatal ? 'error' : 'warning',
					message: problem.message,
				} ) ),
			...[ ...unknown.values() ].flatMap( ( tag ) => ofField( tag, email ) ),
			...email.texts
				.filter( ( { text } ) => FOREIGN_TAG.test( text ) )
				.map( ( { path, text } ) => ( {
					path,
					message: sprintf(
						/* translators: %s: a merge tag. */
						__(
							'%s is another service’s merge tag, and will be sent as it is. Use one of ours.',
							'broadsheet'
						),
						FOREIGN_TAG.exec( text )?.[ 0 ] ?? ''
					),
				} ) ),
		];
	},
};
