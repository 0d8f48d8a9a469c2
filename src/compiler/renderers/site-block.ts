/** A block that PHP renders. The first pass writes its request, and the second uses the site's answer. */
import { __ } from '@wordpress/i18n';
import { TagFinder } from '../../templating/find-tags';
import { MASK } from '../../templating/masks';
import { inlineAuthorCss } from '../html/author-css';
import { cleanHtml } from '../html/clean';
import { parseHtml } from '../html/dom';
import { isObject } from '../json';
import { innerMarker } from '../layout/nodes';
import { MAX_SITE_BLOCKS } from '../limits';
import type { Block } from '../parse';
import { CompileError } from '../problems';
import { text } from '../render/build';
import type { Renderer } from '../render/context';
import type { SiteBlockRequest } from '../types';

/** Letters and digits pass through any escaping that PHP may apply. */
const token = ( index: number ) => `bsxtag${ index }x`;
const TOKEN = /bsxtag(\d+)x/gi;
/** A merge tag that the block's own code asks for. */
const OWN_TAG = /bsxtout(\d+)x/gi;
/** What PHP is given in place of each inner block. */
const INNER = /<div\b[^<>]*\sdata-broadsheet-inner=["'](\d+)["'][^<>]*>\s*<\/div>/g;

const hasConditions = ( block: Block ): boolean => Boolean( block.guard ) || block.innerBlocks.some( hasConditions );

/** Conditions and a block's name in the editor are not content. */
const withoutOurMetadata = ( key: string, value: unknown ) =>
	key === 'metadata' && isObject( value ) ? { ...value, name: undefined, broadsheet: undefined } : value;

export const siteBlock: Renderer = ( block, context ) => {
	const finder = new TagFinder( context.tags, block.name );
	const masks: string[] = [];
	const hideTags = ( _key: string, value: unknown ) => {
		try {
			return typeof value === 'string'
				? finder.inHtml( value ).replace( MASK, ( mask ) => token( masks.push( mask ) - 1 ) )
				: value;
		} catch ( error ) {
			if ( ! ( error instanceof CompileError ) ) {
				throw error;
			}
			// The attribute may be in the block's own syntax, and never shown.
			context.warn( error.problem.code, error.problem.detail );
			return value;
		}
	};
	const request: SiteBlockRequest = {
		block: JSON.parse( JSON.stringify( block.raw, withoutOurMetadata ), hideTags ),
		width: context.design.width,
		color: context.text.color,
		fontSize: context.text.fontSize,
	};
	const place = context.siteBlocks.push( request ) - 1;
	if ( place >= MAX_SITE_BLOCKS ) {
		throw new CompileError( {
			code: 'too-many-site-blocks',
			block: block.name,
			detail: String( MAX_SITE_BLOCKS ),
		} );
	}
	const inner = block.innerBlocks.map( ( child ) => context.render( child, context ) );

	const answer = context.resolved.siteAnswers?.[ place ];
	if ( ! answer ) {
		const html = inner.map( ( _nodes, index ) => innerMarker( index ) ).join( '' );
		return [
			{
				kind: 'text',
				tag: 'div',
				html,
				style: context.text,
				inner,
				onWidth: ( width ) => ( request.width = width ),
			},
		];
	}
	if ( 'error' in answer ) {
		throw new Error( answer.error );
	}

	// Only what the editor typed or the code handed over is a merge tag. Text from the site is literal.
	const html = answer.html
		.replace( TOKEN, ( found, index: string ) => masks[ Number( index ) ] ?? found )
		.replace( OWN_TAG, ( found, index: string ) => finder.inText( answer.tags?.[ Number( index ) ] ?? found ) );
	if ( /bsxt/i.test( html ) ) {
		throw new Error( __( 'Its code cut through a merge tag.', 'broadsheet' ) );
	}
	finder.requirePairs( html );
	const withMarkers = html.replace( INNER, ( _found, index: string ) => `bsxinner${ index }x` );
	const { container, headCss } = inlineAuthorCss( parseHtml( [ withMarkers ], block.name ), context );
	context.addHeadCss( headCss );
	const cleaned = cleanHtml( container.children, context, { keepClasses: true } )
		.replace( /bsxinner(\d+)x(?![^<]*>)/g, ( _found, index: string ) => innerMarker( Number( index ) ) )
		.trim();
	const unplaced = block.innerBlocks.filter( ( _child, index ) => ! cleaned.includes( innerMarker( index ) ) );
	if ( unplaced.some( hasConditions ) ) {
		throw new Error(
			__( 'It draws its inner blocks itself, so they cannot have display conditions.', 'broadsheet' )
		);
	}
	if ( unplaced.length > 0 ) {
		context.warn( 'inner-blocks-unplaced' );
	} else if ( cleaned === '' ) {
		context.warn( 'nothing-to-show' );
	}
	return text( 'div', cleaned, context.text ).map( ( node ) => ( { ...node, inner } ) );
};
