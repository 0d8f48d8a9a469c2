/** Reads an email's HTML as a mail app shows it: each text with its colours and size, and each link, image and heading. */
import { isTag, isText, type ChildNode, type Element } from 'domhandler';
import { textContent } from 'domutils';
import { BLACK, isTransparent, toHex, WHITE } from '../compiler/design/color';
import { toPixels } from '../compiler/design/length';
import { splitDeclarations } from '../compiler/html/declarations';
import { TRACE } from '../compiler/render/trace';
import type { CheckedEmail } from '../public';

export type Page = Pick< CheckedEmail, 'texts' | 'headings' | 'links' | 'images' | 'anchors' >;

type Look = Omit< Page[ 'texts' ][ number ], 'text' | 'path' >;

const PLAIN: Look = { color: BLACK, backgrounds: [ WHITE ], size: 16, isBold: false, isLink: false };
const LINK_BLUE = '#0000ee';
const HEADING_SIZES = [ 2, 1.5, 1.17, 1, 0.83, 0.67 ];
const COLOR = /#[0-9a-f]{3,8}\b|(?:rgb|hsl)a?\([^()]*\)|(?<![\w-])[a-z]+(?![\w(-])/gi;
const ADDRESS = /url\(\s*["']?([^"')]*)["']?\s*\)/i;
const INVISIBLE = /[\s\u034f\u00ad\u200a-\u200f\ufeff]+/g;

const visible = ( text: string ) => text.replace( TRACE, '' ).replace( INVISIBLE, ' ' ).trim();
const traceIn = ( text: string ) => [ ...text.matchAll( TRACE ) ].at( -1 )?.[ 1 ];

function cssOf( { attribs }: Element ): Record< string, string | undefined > {
	return Object.fromEntries(
		splitDeclarations( attribs.style ?? '' ).map( ( declaration ) => {
			const [ name = '', ...value ] = declaration.split( ':' );
			return [
				name.trim().toLowerCase(),
				value
					.join( ':' )
					.replace( /!\s*important/i, '' )
					.trim(),
			];
		} )
	);
}

function lookOf( element: Element, css: ReturnType< typeof cssOf >, around: Look ): Look {
	const { name, attribs } = element;
	const over = ( behind: string[], value = '' ) =>
		( value.replace( ADDRESS, '' ).match( COLOR ) ?? [] )
			.filter( ( color ) => toHex( color ) && ! isTransparent( color ) )
			.flatMap( ( color ) => behind.map( ( under ) => toHex( color, under ) ?? under ) );
	const backgrounds = [
		attribs.bgcolor,
		css.background,
		css[ 'background-color' ],
		css[ 'background-image' ],
	].reduce(
		( behind, value ) =>
			over( behind, value ).length > 0 ? [ ...new Set( over( behind, value ) ) ].slice( 0, 8 ) : behind,
		around.backgrounds
	);
	const isLink = name === 'a' && 'href' in attribs;
	const scale = HEADING_SIZES[ Number( /^h([1-6])$/.exec( name )?.[ 1 ] ) - 1 ];
	const size = css[ 'font-size' ]?.replace( /^([\d.]+)%$/, ( _all, share ) => `${ share / 100 }em` );
	const weight = css[ 'font-weight' ];
	const inherited = isLink && css.color !== 'inherit' ? LINK_BLUE : around.color;
	return {
		backgrounds,
		color: toHex( css.color ?? attribs.color, backgrounds[ 0 ] ) ?? inherited,
		size: toPixels( size, around.size ) ?? around.size * ( scale ?? 1 ),
		isBold: weight
			? /bold|[6-9]00/.test( weight )
			: around.isBold || Boolean( scale ) || /^(?:b|strong|th)$/.test( name ),
		isLink: isLink || around.isLink,
	};
}

function words( node: ChildNode ): string {
	if ( ! isTag( node ) ) {
		return textContent( node );
	}
	return node.attribs[ 'aria-label' ] ?? node.attribs.alt ?? node.children.map( words ).join( '' );
}

/** Deleting a link's words can leave its tag, which nobody can click, or find to correct. */
const isHollow = ( node: ChildNode ): boolean =>
	isTag( node )
		? /^(?:a|b|i|em|strong|br)$/.test( node.name ) && node.children.every( isHollow )
		: ! visible( textContent( node ) );

/** A block's mark stands inside its outermost element. */
function leadingTrace( node: ChildNode | undefined ): string | undefined {
	if ( node && isTag( node ) ) {
		return traceIn( node.attribs.alt ?? '' ) ?? leadingTrace( node.children[ 0 ] );
	}
	return node && isText( node ) ? /^\ufdd6([\d.]*)/.exec( node.data )?.[ 1 ] : undefined;
}

/** `shell` is the block that stands for all that no other has marked. */
export function readPage( root: Element, shell?: string ): Page {
	const page: Page = { texts: [], headings: [], links: [], images: [], anchors: [] };
	let path = shell;
	let backgrounds: Page[ 'images' ] = [];
	const enter = ( trace: string | undefined ) => {
		if ( trace !== undefined ) {
			path = trace || shell;
			// A section's image comes before the mark of its first block.
			backgrounds.forEach( ( image ) => ( image.path ??= path ) );
			backgrounds = [];
		}
	};

	const visit = ( node: ChildNode, around: Look ): void => {
		if ( isText( node ) ) {
			node.data.split( TRACE ).forEach( ( piece, index ) => {
				if ( index % 2 ) {
					enter( piece );
				} else if ( visible( piece ) ) {
					page.texts.push( { ...around, path, text: visible( piece ) } );
				}
			} );
		}
		if ( ! isTag( node ) || /^(?:head|style|script|title)$/.test( node.name ) ) {
			return;
		}
		const { name, attribs } = node;
		const css = cssOf( node );
		// The preheader. What is shown on phones alone has a class.
		if ( css.display === 'none' && ! attribs.class ) {
			return;
		}
		const background =
			attribs.background ?? ADDRESS.exec( css[ 'background-image' ] ?? css.background ?? '' )?.[ 1 ];
		if ( background && page.images.at( -1 )?.src !== background ) {
			const image = { src: background, path: shell && path };
			page.images.push( image );
			backgrounds.push( image );
		}
		enter( leadingTrace( node ) );
		page.anchors.push( ...[ attribs.id ?? [], attribs.name ?? [] ].flat() );

		if ( name === 'img' ) {
			const isDecoration =
				/^(?:none|presentation)$/.test( attribs.role ?? '' ) ||
				Number( attribs.width ) <= 2 ||
				Number( attribs.height ) <= 2;
			page.images.push( {
				path,
				src: attribs.src ?? '',
				alt: isDecoration ? undefined : visible( attribs.alt ?? '' ),
			} );
		} else if ( name === 'a' && ( 'href' in attribs || ! ( attribs.id || attribs.name ) ) && ! isHollow( node ) ) {
			page.links.push( { path, href: attribs.href ?? '', text: visible( words( node ) ) } );
		} else if ( /^h[1-6]$/.test( name ) ) {
			page.headings.push( { path, level: Number( name[ 1 ] ), text: visible( words( node ) ) } );
		}
		const look = lookOf( node, css, around );
		node.children.forEach( ( child ) => visit( child, look ) );
	};
	visit( root, PLAIN );
	return page;
}
