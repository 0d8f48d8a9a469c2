import { __, sprintf } from '@wordpress/i18n';
import type { CheckRule } from '../../public';
import { blockAt, fileName } from '../helpers';

/** A post's title stands beside its picture. */
const HAS_TITLES = /^(?:broadsheet\/posts|core\/latest-posts)$/;

export const missingAlt: CheckRule = {
	id: 'missing-alt',
	check: ( email ) =>
		email.images
			.filter( ( { alt, path } ) => {
				const block = alt === '' ? blockAt( email, path ) : undefined;
				return alt === '' && ! block?.attributes.isDecorative && ! HAS_TITLES.test( block?.name ?? '' );
			} )
			.map( ( { path, src } ) => ( {
				path,
				message: sprintf(
					/* translators: %s: a file's name. */
					__(
						'The image %s has no alternative text. Describe it, for readers who have images off or cannot see them.',
						'broadsheet'
					),
					fileName( src )
				),
			} ) ),
};
