import { __, sprintf } from '@wordpress/i18n';
import type { CheckRule } from '../../public';
import { blockAt, shortened } from '../helpers';

export const headingOrder: CheckRule = {
	id: 'heading-order',
	check: ( email ) =>
		email.headings.flatMap( ( { path, level, text }, index ) => {
			const deepest = ( email.headings[ index - 1 ]?.level ?? level ) + 1;
			if ( level <= deepest ) {
				return [];
			}
			const message = sprintf(
				/* translators: 1: a heading, 2: its level, 3: the level that it should have. */
				__(
					'The heading “%1$s” skips to level %2$d, which misleads screen readers. Make it level %3$d.',
					'broadsheet'
				),
				shortened( text ),
				level,
				deepest
			);
			const fix = {
				label: sprintf(
					/* translators: %d: a heading's level. */
					__( 'Make it level %d', 'broadsheet' ),
					deepest
				),
				attributes: { level: deepest },
			};
			return [ { path, message, ...( blockAt( email, path )?.name === 'core/heading' && { fix } ) } ];
		} ),
};
