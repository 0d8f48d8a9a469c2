import { isComment, isDirective, isTag, isText, type ChildNode, type Element } from 'domhandler';
import { hasLogic, hasMask } from '../../templating/masks';
import { toHex } from '../design/color';
import { px, toCss, type Declarations } from '../design/css';
import { toWidth } from '../design/length';
import { own } from '../json';
import { CompileError } from '../problems';
import type { RenderContext } from '../render/context';
import {
	HIDDEN_TAGS,
	INTERACTIVE_TAGS,
	KEPT_ATTRIBUTES,
	KEPT_TAGS,
	PLAYER_TAGS,
	SECTIONING_TAGS,
	TABLE_PARTS,
	VOID_TAGS,
} from './allowed';
import { cleanComment } from './conditional-comments';
import { logicalCss, readDeclarations } from './declarations';
import { classesOf, closestTag, findTag, slotIndex } from './dom';
import { linkCss, presetCss, themeCss } from './element-styles';
import { escapeText, tag, type Attributes } from './escape';
import { imageUrl, linkUrl } from './url';

/** Anything wider must be able to shrink on a phone. */
const NARROWEST_CONTENT = 240;

export interface CleanOptions {
	/** HTML for an inner block that stands among the nodes. */
	slot?: ( index: number ) => string;
	/** In place of the theme's styles for an element. */
	css?: ( element: Element ) => Declarations | undefined;
	/** Rules in the head need the classes. */
	keepClasses?: boolean;
}

/** Writes authors' HTML again with only what is safe and works in an inbox, its styles inline. */
export function cleanHtml( nodes: ChildNode[], context: RenderContext, options: CleanOptions = {} ): string {
	let html = '';
	for ( const node of nodes ) {
		if ( isText( node ) ) {
			html += escapeText( node.data );
		} else if ( isComment( node ) || isDirective( node ) ) {
			// Outlook's other spelling, <![if !mso]>, is parsed as a directive.
			html += cleanComment( isComment( node ) ? node.data : node.data.slice( 1 ), context );
		} else if ( isTag( node ) ) {
			html += cleanElement( node, context, options );
		}
	}
	return html;
}

function cleanElement( element: Element, context: RenderContext, options: CleanOptions ): string {
	const slot = slotIndex( element );
	if ( slot !== undefined ) {
		return options.slot?.( slot ) ?? '';
	}
	if ( element.name === 'span' && hasMask( element.attribs[ 'data-tag' ] ?? '' ) ) {
		// The editor's chip. Its label is for the editor alone.
		return escapeText( element.attribs[ 'data-tag' ] ?? '' );
	}
	if ( HIDDEN_TAGS.has( element.name ) ) {
		return '';
	}
	if ( INTERACTIVE_TAGS.has( element.name ) ) {
		context.warn( 'removed-element', element.name );
		return '';
	}
	if ( PLAYER_TAGS.has( element.name ) ) {
		return playerLink( element, context ) || cleanHtml( element.children, context, options );
	}

	// A cell outside a table would close one of ours.
	const isStray = TABLE_PARTS.has( element.name ) && ! closestTag( element, 'table' );
	const name = isStray || SECTIONING_TAGS.has( element.name ) ? 'div' : element.name;
	const inner = cleanHtml( element.children, context, options );
	if ( ! KEPT_TAGS.has( name ) ) {
		return inner;
	}

	const attributes = keptAttributes( element, context, options );
	const css: Declarations = {
		...( options.css?.( element ) ?? themeCss( element, context ) ),
		...( element.name === 'body' && {
			'background-color': toHex( element.attribs.bgcolor ),
			color: toHex( element.attribs.text ),
		} ),
		...( element.attribs.class && presetCss( element, context ) ),
		...( element.attribs.style && readDeclarations( element.attribs.style, context ) ),
	};
	if ( name === 'img' ) {
		return imageHtml( element, attributes, css, context );
	}
	const style = styleOf(
		element,
		{ ...css, ...( ! TABLE_PARTS.has( name ) && shrinkableCss( attributes, css ) ) },
		context
	);
	// Outlook does not know mark.
	return tag(
		name === 'mark' && style ? 'span' : name,
		{ ...attributes, style },
		VOID_TAGS.has( name ) ? undefined : inner
	);
}

function styleOf( { attribs: { style = '' } }: Element, css: Declarations, context: RenderContext ): string {
	return [ toCss( css ), hasLogic( style ) && logicalCss( style, context ) ].filter( Boolean ).join( ';' );
}

function keptAttributes( element: Element, context: RenderContext, { keepClasses }: CleanOptions ): Attributes {
	const attributes: Attributes = {};
	for ( const [ name, value ] of Object.entries( element.attribs ) ) {
		if ( hasMask( name ) ) {
			throw new CompileError( {
				code: 'misplaced-tag',
				block: context.tags.logicIn( name )[ 0 ]?.block ?? 'core/html',
				detail: context.tags.unmask( name ),
			} );
		} else if ( name === 'href' && element.name === 'a' ) {
			attributes.href = linkUrl( value, context );
		} else if ( name === 'background' ) {
			attributes.background = imageUrl( value, context );
		} else if ( name === 'class' ) {
			attributes.class = classesOf( element )
				.filter( ( one ) => keepClasses || context.design.sheet?.headClasses.includes( one ) )
				.join( ' ' );
		} else if ( KEPT_ATTRIBUTES.has( name ) ) {
			attributes[ name ] = value;
		}
	}
	return attributes;
}

function pixels( value: unknown ): number {
	const width = value ? toWidth( value ) : undefined;
	return width && 'pixels' in width ? width.pixels : 0;
}

function shrinkableCss( attributes: Attributes, css: Declarations ): Declarations {
	const width = pixels( css.width ?? attributes.width );
	return {
		...( width > NARROWEST_CONTENT && { width: '100%', 'max-width': px( width ) } ),
		...( pixels( css[ 'min-width' ] ) > NARROWEST_CONTENT && { 'min-width': undefined } ),
	};
}

function imageHtml( element: Element, attributes: Attributes, css: Declarations, context: RenderContext ): string {
	const source = element.attribs.src ?? '';
	const src = imageUrl( source, context );
	if ( ! src ) {
		return escapeText( element.attribs.alt ?? '' );
	}
	const asked =
		toWidth( css.width ) ?? toWidth( attributes.width ) ?? toWidth( own( context.resolved.images, source )?.width );
	const most = Math.min(
		...[ css[ 'max-width' ], closestTag( element, 'td' )?.attribs.width ].map(
			( limit ) => pixels( limit ) || Infinity
		)
	);
	const width = asked && ( 'pixels' in asked ? Math.min( asked.pixels, most ) : `${ Math.round( asked.percent ) }%` );
	const isLimited = typeof width !== 'number' && most < Infinity;
	const hasOnlyHeight = ! asked && Boolean( attributes.height ?? css.height );
	const cssWidth = typeof width === 'number' ? px( width ) : ( width ?? 'auto' );
	const { width: _width, height, ...rest } = attributes;

	// The width comes first: layout looks for it there, to hold it to the column.
	return tag( 'img', {
		width: ! hasOnlyHeight && ( isLimited ? most : ( width ?? '100%' ) ),
		height: hasOnlyHeight && height,
		src,
		alt: '',
		...rest,
		style: styleOf(
			element,
			{
				...css,
				width: hasMask( String( css.width ) ) ? css.width : cssWidth,
				'max-width': isLimited && pixels( css[ 'max-width' ] ) ? px( most ) : '100%',
				height: hasOnlyHeight ? ( css.height ?? px( Number( height ) || 0 ) ) : 'auto',
			},
			context
		),
	} );
}

function playerLink( element: Element, context: RenderContext ): string {
	const href = linkUrl( element.attribs.src ?? findTag( element, 'source' )?.attribs.src, context );
	if ( ! href ) {
		context.warn( 'removed-element', element.name );
		return '';
	}
	const label = element.attribs.title || href;
	const poster = imageUrl( element.attribs.poster, context );
	const picture = poster
		? `${ tag( 'img', { width: '100%', src: poster, alt: '', style: 'width:100%;height:auto' } ) }<br>`
		: '';
	return tag( 'a', { href, style: toCss( linkCss( context ) ) }, picture + escapeText( label ) );
}

/** Whether cleaned HTML shows anything, or tells Outlook something. */
export function hasContent( html: string ): boolean {
	return /<(?:img|hr|table|!--)/.test( html ) || /\S/.test( html.replace( /<[^>]*>/g, '' ) );
}
