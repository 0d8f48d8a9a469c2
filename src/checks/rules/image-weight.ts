import { __, sprintf } from '@wordpress/i18n';
import type { CheckRule } from '../../public';
import { fileName, kilobytes } from '../helpers';

const MOST_FOR_ONE = 500_000;
const MOST_FOR_ALL = 3_000_000;

export const imageWeight: CheckRule = {
	id: 'image-weight',
	check( email ) {
		const weighed = email.images.map( ( { path, src, bytes } ) => ( {
			path,
			src,
			bytes: bytes ?? ( src.startsWith( 'data:' ) ? src.length * 0.75 : 0 ),
		} ) );
		const images = [ ...new Map( weighed.map( ( image ) => [ image.src, image ] ) ).values() ].toSorted(
			( one, other ) => other.bytes - one.bytes
		);
		const total = images.reduce( ( sum, { bytes } ) => sum + bytes, 0 );
		const heavy = images
			.filter( ( { bytes } ) => bytes > MOST_FOR_ONE )
			.map( ( { path, src, bytes } ) => ( {
				path,
				message: sprintf(
					/* translators: 1: a file's name, 2: a number of kilobytes. */
					__(
						'The image %1$s is %2$d KB, and slow on a phone. Choose a smaller size of it, or compress it.',
						'broadsheet'
					),
					fileName( src ),
					kilobytes( bytes )
				),
			} ) );
		const message = sprintf(
			/* translators: %d: a number of kilobytes. */
			__( 'The images are %d KB in all. Use fewer, or smaller sizes of them.', 'broadsheet' ),
			kilobytes( total )
		);
		return total > MOST_FOR_ALL && heavy.length === 0 ? [ { path: images[ 0 ]?.path, message } ] : heavy;
	},
};
