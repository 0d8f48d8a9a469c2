/** Puts the email's blocks into the theme's layout, which is block markup, HTML, or both. */
import { __ } from '@wordpress/i18n';
import { Element, type ChildNode } from 'domhandler';
import { appendChild, findAll, removeElement, textContent } from 'domutils';
import { createDesign } from '../design';
import { closestTag, findTag, parseHtml, SLOT_TAG, slotIndex } from '../html/dom';
import { escapeText } from '../html/escape';
import { pickString, type JsonObject } from '../json';
import type { Block, ParseContext } from '../parse';
import { CompileError } from '../problems';
import { readBlocks } from '../resolve/patterns';
import type { Sources } from '../types';
import { runTemplate } from './templates';
import { WRAPPER_BLOCK } from './wrapper';

const CONTENT_BLOCK = 'broadsheet/content';
const CONTENT = `<!-- wp:${ CONTENT_BLOCK } /-->`;

/** The theme comes back with the layout's style elements in its style sheet. */
export function inLayout(
	content: Block[],
	sources: Sources,
	parsing: ParseContext
): { blocks: Block[]; theme?: JsonObject } {
	const { theme } = sources;
	const layout = pickString( theme, 'layout' );
	if ( ! theme || ! layout ) {
		return { blocks: content, theme };
	}
	if ( content.length === 0 ) {
		parsing.report( { code: 'empty' } );
	}
	const markup = `<!-- wp:${ WRAPPER_BLOCK } -->${ fill( layout, theme, sources, parsing ) }<!-- /wp:${ WRAPPER_BLOCK } -->`;
	const blocks = readBlocks( { ...sources, content: markup }, parsing );
	const css = [ pickString( theme, 'css' ), ...blocks.map( ( { saved } ) => takeCss( saved ) ) ].join( '\n' ).trim();
	return {
		blocks: blocks
			.flatMap( dissolve )
			.flatMap( ( block ) => ( block.name === CONTENT_BLOCK ? content : holding( block, content ) ) ),
		theme: { ...theme, css },
	};
}

function fill( layout: string, theme: JsonObject, sources: Sources, { report }: ParseContext ): string {
	const { settings = {}, resolved = {} } = sources;
	const design = createDesign( sources );
	const context = { design, settings, resolved, text: design.text, background: design.contentColor };
	try {
		const filled = runTemplate( layout, theme, context, {
			content: CONTENT,
			subject: escapeText( settings.subject ?? '' ),
			preheader: escapeText( settings.preheader ?? '' ),
		} );
		if ( filled.split( CONTENT ).length !== 2 ) {
			throw new Error( __( 'It must show {{ content }} exactly once.', 'broadsheet' ) );
		}
		if (
			! settings.postalAddress?.trim() &&
			JSON.stringify( [ layout, theme.partials ] ).includes( 'sender.address' )
		) {
			report( { code: 'missing-address' } );
		}
		return filled;
	} catch ( error ) {
		throw new CompileError( {
			code: 'layout-failed',
			detail: error instanceof Error ? error.message : String( error ),
		} );
	}
}

/** The email has a head and a body of its own, which take what a whole document says of them. */
function takeCss( saved: Element ): string {
	const styles = findAll( ( { name } ) => name === 'style', saved.children );
	styles.forEach( removeElement );
	const body = findTag( saved, 'body' );
	const { bgcolor, style = '' } = body?.attribs ?? {};
	const page = body ? `body{${ bgcolor ? `background:${ bgcolor };` : '' }${ style }}` : '';
	if ( body ) {
		saved.children = body.children;
		saved.children.forEach( ( child ) => ( child.parent = saved ) );
	}
	return styles.map( textContent ).join( '\n' ) + page;
}

/** Blocks that no element holds go to the top level, where they can be full width. */
function dissolve( layout: Block ): Block[] {
	const blocks: Block[] = [];
	let loose: ChildNode[] = [];
	const endLoose = () => {
		const saved = new Element( 'div', {} );
		loose.forEach( ( node ) => appendChild( saved, node ) );
		// A table around the content is the author's own frame, with its own margins.
		const slot = findTag( saved, SLOT_TAG );
		const attributes = slot && closestTag( slot, 'table' ) ? { align: 'full' } : {};
		blocks.push( { ...layout, attributes, saved, root: saved, innerBlocks: slot ? layout.innerBlocks : [] } );
		loose = [];
	};
	for ( const node of [ ...layout.saved.children ] ) {
		const inner = layout.innerBlocks[ slotIndex( node ) ?? -1 ];
		if ( inner ) {
			endLoose();
			blocks.push( inner );
		} else {
			loose.push( node );
		}
	}
	endLoose();
	return blocks;
}

function holding( block: Block, content: Block[] ): Block {
	if ( block.name === CONTENT_BLOCK ) {
		const saved = parseHtml( content.map( () => null ) );
		return { ...block, name: WRAPPER_BLOCK, saved, root: saved, innerBlocks: content };
	}
	const name = block.name === 'core/html' && block.innerBlocks.length > 0 ? WRAPPER_BLOCK : block.name;
	return { ...block, name, innerBlocks: block.innerBlocks.map( ( inner ) => holding( inner, content ) ) };
}
