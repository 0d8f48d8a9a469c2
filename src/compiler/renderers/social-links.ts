import { decodeHTMLAttribute } from 'entities';
import { blackOrWhiteOn, toHex, WHITE } from '../design/color';
import { NO_FRAME } from '../design/frame';
import { literal } from '../design/presets';
import { classesOf } from '../html/dom';
import { escapeText } from '../html/escape';
import { typedUrl } from '../html/url';
import { own, pickString, type JsonObject } from '../json';
import type { LayoutNode } from '../layout/nodes';
import type { Block } from '../parse';
import { arrangeInline } from '../render/arrange';
import { framed, link, plainLink, stack, text } from '../render/build';
import { renderContents } from '../render/contents';
import type { RenderContext, Renderer } from '../render/context';
import { readLook } from '../render/look';
import { hiddenOn } from '../render/placement';
import services from './social-services.json';
import { SOCIAL_ICON_STYLES } from './social-styles';

/** The disc's width for each of the block's sizes. */
const SIZES: Record< string, number > = {
	'has-small-icon-size': 24,
	'has-large-icon-size': 54,
	'has-huge-icon-size': 72,
};
const NORMAL_SIZE = 36;

export const socialLinks: Renderer = ( block, context ) => {
	const look = readLook( block, context );
	const items = renderContents( block, {
		...look.inner,
		render: ( inner ) => {
			const hidden = hiddenOn( inner );
			if ( inner.name !== 'core/social-link' || hidden === 'all' ) {
				return look.inner.render( inner, look.inner );
			}
			// With no address it is left out, which its own renderer reports under its own name.
			if ( ! pickString( inner.attributes, 'url' ) ) {
				return look.inner.render( inner, look.inner );
			}
			return socialLink( inner, block, look.inner ).map( ( node ) => ( {
				...node,
				hiddenOn: hidden,
				guard: inner.guard,
			} ) );
		},
	} );
	return framed( look, arrangeInline( block, items, look ) );
};

export const straySocialLink: Renderer = ( block, context ) => socialLink( block, block, context );

function socialLink( { attributes }: Block, parent: Block, context: RenderContext ): LayoutNode[] {
	const href = typedUrl( decodeHTMLAttribute( pickString( attributes, 'url' ) ?? '' ), context );
	if ( ! href ) {
		context.warn( 'nothing-to-show' );
		return [];
	}
	const asked = pickString( attributes, 'service' ) ?? '';
	const id = Object.hasOwn( services, asked ) ? ( asked as keyof typeof services ) : 'chain';
	const label = decodeHTMLAttribute( pickString( attributes, 'label' ) ?? services[ id ].name );
	const { site, resolved } = context;
	const folder = resolved.iconsUrl ?? ( site?.assetsUrl && `${ site.assetsUrl.replace( /\/$/, '' ) }/social` );
	if ( ! folder ) {
		context.warn( 'no-icon-host' );
		return text( 'p', link( href, escapeText( label ), context ), context.text );
	}

	const { src, disc } = icon( id, parent, context, folder );
	const size = own( SIZES, pickString( parent.attributes, 'size' ) ?? '' ) ?? NORMAL_SIZE;
	const image: LayoutNode = {
		kind: 'image',
		src,
		href,
		alt: label,
		width: { pixels: size },
		align: context.design.start,
		frame: disc ? { ...NO_FRAME, background: disc, radius: [ size, size, size, size ] } : NO_FRAME,
	};
	if ( ! parent.attributes.showLabels ) {
		return [ image ];
	}
	const cells = [
		[ { ...image, alt: '', href: undefined } ],
		text( 'p', plainLink( href, escapeText( label ), context.text ), context.text ),
	];
	return [
		{
			kind: 'row',
			gap: 8,
			shrinkTo: context.design.start,
			cells: cells.map( ( cell ) => ( { ...stack( cell, 0 ), verticalAlign: 'middle' } ) ),
		},
	];
}

function icon(
	id: keyof typeof services,
	parent: Block,
	context: RenderContext,
	folder: string
): { src: string; disc?: string } {
	const packaged = ( style: string, name: string = id ) => `${ folder }/${ style }/${ name }.png`;
	const classes = classesOf( parent.root );
	const glyph = color( parent.attributes, 'iconColor', context );
	const isLogoOnly = classes.includes( 'is-style-logos-only' );
	const disc = isLogoOnly ? undefined : color( parent.attributes, 'iconBackgroundColor', context );
	if ( ! glyph && ! disc ) {
		const chosen = SOCIAL_ICON_STYLES.find( ( style ) => classes.includes( `is-style-${ style }` ) );
		// WordPress's "mail" is "email" in the five styles. A site's plain icons keep the address they have had.
		const name = id === 'mail' && ( chosen || context.resolved.iconsUrl ) ? 'email' : id;
		return { src: isLogoOnly ? packaged( 'brand' ) : packaged( chosen ?? 'circle', name ) };
	}

	// The site tints icons. Without it, black or white is the nearest there is.
	const wanted = glyph ?? services[ id ].glyph;
	const tinted = own( context.resolved.icons, `${ id }-${ wanted.slice( 1 ) }` );
	return {
		src: tinted ?? packaged( blackOrWhiteOn( wanted ) === WHITE ? 'dark' : 'light' ),
		disc: isLogoOnly ? undefined : ( disc ?? services[ id ].color ),
	};
}

function color( attributes: JsonObject, name: string, { design }: RenderContext ): string | undefined {
	return toHex(
		literal( attributes[ `${ name }Value` ], design.presets ) ??
			literal( `var:preset|color|${ pickString( attributes, name ) }`, design.presets )
	);
}
