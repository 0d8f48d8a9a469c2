import { __, sprintf } from '@wordpress/i18n';
import type { CheckRule } from '../../public';
import { fileName } from '../helpers';

const UNSUPPORTED = /^data:|^[^?#]*\.(?:webp|avif|svgz?|hei[cf]|jxl|tiff?)(?:[?#]|$)/i;

export const imageFormat: CheckRule = {
	id: 'image-format',
	check: ( { images } ) =>
		images
			.filter( ( { src } ) => UNSUPPORTED.test( src ) )
			.map( ( { path, src } ) => ( {
				path,
				message: sprintf(
					/* translators: %s: a file's name. */
					__( 'Outlook or Gmail cannot show the image %s. Upload it as a PNG or a JPEG.', 'broadsheet' ),
					fileName( src )
				),
			} ) ),
};
