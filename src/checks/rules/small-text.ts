import { __, sprintf } from '@wordpress/i18n';
import type { CheckRule } from '../../public';
import { blockAt, shortened, TEXT_BLOCKS } from '../helpers';

const LEAST_SIZE = 12;

export const smallText: CheckRule = {
	id: 'small-text',
	check( email ) {
		const small = email.texts.filter( ( { size } ) => size < LEAST_SIZE );
		const firsts = new Map( small.toReversed().map( ( text ) => [ text.path, text ] ) );
		const attributes = { fontSize: null, style: { typography: { fontSize: '14px' } } };
		return [ ...firsts.values() ].toReversed().map( ( { path, text, size } ) => ( {
			path,
			message: sprintf(
				/* translators: 1: some text, 2: a font size, 3: the least size. */
				__( '“%1$s” is %2$d px, which is hard to read on a phone. Make it at least %3$d px.', 'broadsheet' ),
				shortened( text ),
				Math.floor( size ),
				LEAST_SIZE
			),
			...( TEXT_BLOCKS.test( blockAt( email, path )?.name ?? '' ) && {
				fix: { label: __( 'Make it 14 px', 'broadsheet' ), attributes },
			} ),
		} ) );
	},
};
