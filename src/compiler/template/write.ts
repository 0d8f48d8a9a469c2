/** Writes a template's HTML again as its author meant it, without what could run script. */
import { isComment, isDirective, isTag, isText, type ChildNode, type Element } from 'domhandler';
import { textContent } from 'domutils';
import { hasMask } from '../../templating/masks';
import { INTERACTIVE_TAGS, KEPT_TAGS, PLAYER_TAGS, SECTIONING_TAGS, VOID_TAGS } from '../html/allowed';
import { cleanComment } from '../html/conditional-comments';
import { attributesToHtml, escapeText, tag } from '../html/escape';
import { cssUrl, imageUrl, linkUrl } from '../html/url';
import { CompileError } from '../problems';
import type { PartScope } from './part';
import { MODULE_BLOCK } from './types';

type Context = PartScope[ 'context' ];

const OTHER_TAGS = /^(?:html|head|title|meta|link|style|time|tt|nobr|map|area|[ovw]:\w+)$/;
const OTHER_VOID_TAGS = /^(?:meta|link|area)$/;
const DROPPED_TAGS = /^(?:template|noscript|xml|base|source|track|param|math|xmp|noembed|noframes|frameset|plaintext)$/;
const ATTRIBUTE_NAME = /^(?!on|srcdoc$|srcset$|ping$|form|action$|contenteditable$|is$|xlink)[a-z][\w:.-]*$/i;
const OTHER_ADDRESSES = /^(?:cite|longdesc|usemap|poster|data|profile|classid|codebase|archive|dynsrc|lowsrc)$/;
const CSS_ADDRESS = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)'"]*))\s*\)/gi;
const CSS_SCRIPT = /expression\s*\(|script\s*:|-moz-binding|behavior\s*:(?!\s*url\(#default#)/gi;
const SAMPLE_IMAGE = /\/broadsheet\/placeholders\//;

/** Around each thing that the compiler puts into the shell. */
const MARKER = /^broadsheet (?:open|close) \d+$/;

export interface WriteOptions {
	context: Context;
	/** The canvas needs the marks around regions, which an email must not have. */
	keepsMarks?: boolean;
}

export function writeNodes( nodes: ChildNode[], options: WriteOptions ): string {
	let html = '';
	for ( const node of nodes ) {
		if ( isText( node ) ) {
			html += escapeText( node.data );
		} else if ( isComment( node ) && MARKER.test( node.data ) ) {
			html += `<!--${ node.data }-->`;
		} else if ( isComment( node ) || isDirective( node ) ) {
			html += cleanComment( isComment( node ) ? node.data.trim() : node.data.slice( 1 ), options.context );
		} else if ( isTag( node ) ) {
			html += writeElement( node, options );
		}
	}
	return html;
}

function writeElement( element: Element, options: WriteOptions ): string {
	const { name, attribs } = element;
	const { context, keepsMarks } = options;
	if ( INTERACTIVE_TAGS.has( name ) || PLAYER_TAGS.has( name ) ) {
		context.warn( 'removed-element', name );
		return '';
	}
	const isUnwanted =
		( name === 'meta' &&
			( 'charset' in attribs ||
				/refresh|content-(?:type|security)|cookie/i.test( attribs[ 'http-equiv' ] ?? '' ) ) ) ||
		( name === 'link' && ! /stylesheet/i.test( attribs.rel ?? '' ) ) ||
		( name === 'img' && ! attribs.src && ! keepsMarks );
	if ( isUnwanted || DROPPED_TAGS.test( name ) ) {
		return '';
	}
	if ( name === 'style' ) {
		const css = safeCss( textContent( element ).replace( /<!--|-->|<!\[CDATA\[|\]\]>/g, '' ), context );
		return css.trim() && tag( name, keptAttributes( element, options ), css.replaceAll( '<', '\\3c ' ) );
	}
	const inner = name === 'title' ? escapeText( textContent( element ) ) : writeNodes( element.children, options );
	const isKept =
		KEPT_TAGS.has( name ) || OTHER_TAGS.test( name ) || ( SECTIONING_TAGS.has( name ) && name !== 'form' );
	if ( ! isKept && ! ( keepsMarks && name.startsWith( 'broadsheet-' ) ) ) {
		return inner;
	}
	// The text is now UTF-8, whatever the file said.
	if ( name === 'head' ) {
		return `<head><meta http-equiv="Content-Type" content="text/html; charset=UTF-8">${ inner }</head>`;
	}
	const start = `<${ name }${ attributesToHtml( keptAttributes( element, options ) ) }>`;
	return VOID_TAGS.has( name ) || OTHER_VOID_TAGS.test( name ) ? start : `${ start }${ inner }</${ name }>`;
}

function keptAttributes(
	{ attribs }: Element,
	{ context, keepsMarks }: WriteOptions
): Record< string, string | undefined > {
	const kept: Record< string, string | undefined > = {};
	for ( const [ name, value ] of Object.entries( attribs ) ) {
		if ( hasMask( name ) ) {
			throw new CompileError( {
				code: 'misplaced-tag',
				block: MODULE_BLOCK,
				detail: context.tags.unmask( name ),
			} );
		}
		if ( name === 'src' || name === 'background' ) {
			kept[ name ] = imageUrl( value, context );
			if ( SAMPLE_IMAGE.test( value ) ) {
				context.warn( 'sample-image' );
			}
		} else if ( name === 'href' || OTHER_ADDRESSES.test( name ) ) {
			// An empty link keeps its look.
			kept[ name ] = linkUrl( value, context ) ?? ( name === 'href' ? '' : undefined );
		} else if ( name === 'style' ) {
			kept[ name ] = safeCss( value, context );
		} else if (
			ATTRIBUTE_NAME.test( name ) &&
			name !== 'data-embed' &&
			( keepsMarks || ! name.startsWith( 'data-broadsheet-' ) )
		) {
			kept[ name ] = value;
		}
	}
	return kept;
}

function safeCss( css: string, context: Context ): string {
	const absolute = css.replace( CSS_ADDRESS, ( found, double?: string, single?: string, bare?: string ) => {
		const given = ( double ?? single ?? bare ?? '' ).trim();
		return given.startsWith( '#' ) ? found : `url(${ cssUrl( imageUrl( given, context ) ?? '' ) })`;
	} );
	return absolute.replace( CSS_SCRIPT, 'removed' );
}
