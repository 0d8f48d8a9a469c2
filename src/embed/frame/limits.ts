/** The host's choices of blocks and images. They shape the editor; only a token's scopes are enforced by the site. */
import { _n, __, sprintf } from '@wordpress/i18n';
import { pickString } from '../../compiler/json';
import { addBehaviour } from '../../editor/blocks/behaviour/registry';
import { flatten } from '../../editor/blocks/behaviour/tree';
import { restrictBlocks } from '../../editor/blocks/offered';
import type { DocumentView } from '../../public';
import { setup } from './session';

const SHORT_NAMES: Record< string, string[] > = {
	text: [ 'core/paragraph', 'core/heading', 'core/list' ],
	image: [ 'core/image' ],
	button: [ 'core/buttons' ],
	divider: [ 'core/separator' ],
	spacer: [ 'core/spacer' ],
	video: [ 'core/video', 'core/embed' ],
	social: [ 'core/social-links' ],
	menu: [ 'broadsheet/menu' ],
	html: [ 'core/html', 'core/freeform' ],
};

const IMAGE_BLOCKS = [ 'core/image', 'core/cover', 'core/media-text' ];

type Tree = { name: string; innerBlocks: readonly Tree[] };

const namesOf = ( given: string[] = [] ) =>
	given.flatMap( ( name ) => ( name.includes( '/' ) ? name : ( SHORT_NAMES[ name ] ?? `core/${ name }` ) ) );
const countOf = ( names: string[], blocks: readonly Tree[] ) =>
	flatten( blocks ).filter( ( { name } ) => names.includes( name ) ).length;

export const allowsHtml = () => setup.blocks?.allowHtmlBlock !== false && setup.blocks?.allowCustomCode !== false;

export function offerBlocks(): void {
	const { toolbar: { items, hidden = [] } = {}, blocks: { maxImages } = {} } = setup;
	// A host's own blocks are offered unless it hides them, and a pattern would be the site's.
	const custom = setup.customBlocks.map( ( { type } ) => `broadsheet-custom/${ type }` );
	const left = namesOf( [ ...hidden, ...( allowsHtml() ? [] : [ 'html' ] ), 'core/block' ] );
	restrictBlocks( [
		...( items ? [ ...namesOf( items ), ...custom, 'broadsheet/template-module' ] : [ '*' ] ),
		...left.map( ( name ) => `!${ name }` ),
	] );
	for ( const name of maxImages === undefined ? [] : [ ...IMAGE_BLOCKS, 'core/gallery' ] ) {
		addBehaviour( name, {
			isEnabled: ( { blocks }: DocumentView ) => countOf( IMAGE_BLOCKS, blocks ) < ( maxImages ?? 0 ),
		} );
	}
}

/** Pasting, a starter and loadJson() can all bring in more than the inserter would. */
export function checkLimits( blocks: readonly Tree[] ): void {
	const { maxImages = Infinity } = setup.blocks ?? {};
	if ( countOf( IMAGE_BLOCKS, blocks ) > maxImages ) {
		throw {
			code: 'too_many_images',
			message: sprintf(
				/* translators: %d: a number of images. */
				_n(
					'An email may have %d image at most.',
					'An email may have %d images at most.',
					maxImages,
					'broadsheet'
				),
				maxImages
			),
		};
	}
	if ( ! allowsHtml() && countOf( namesOf( [ 'html' ] ), blocks ) > 0 ) {
		throw {
			code: 'html_not_allowed',
			message: __( 'HTML blocks are not allowed here. Remove them.', 'broadsheet' ),
		};
	}
}

export function checkImage( file: File ): void {
	const { imageMaxSize = Infinity, imageAllowedTypes = [ 'image/jpeg', 'image/png', 'image/gif', 'image/webp' ] } =
		setup.blocks ?? {};
	if ( ! imageAllowedTypes.includes( file.type ) ) {
		const types = imageAllowedTypes.map( ( type ) => pickString( type.split( '/' ), '1' ) ?? type ).join( ', ' );
		throw {
			code: 'invalid_image',
			message: sprintf(
				/* translators: %s: a list of image formats. */
				__( 'Choose an image of one of these kinds: %s.', 'broadsheet' ),
				types
			),
		};
	}
	if ( file.size > imageMaxSize ) {
		throw {
			code: 'invalid_image',
			message: sprintf(
				/* translators: %d: a number of kilobytes. */
				__( 'The image is over the limit of %d KB.', 'broadsheet' ),
				Math.floor( imageMaxSize / 1024 )
			),
		};
	}
}
