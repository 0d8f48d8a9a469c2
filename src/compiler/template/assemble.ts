/** Puts an email's modules and our own blocks into its template's document. */
import { Comment, isTag, type ChildNode, type Element } from 'domhandler';
import { appendChild, prependChild } from 'domutils';
import { guarded } from '../../templating/guards';
import type { Tags } from '../../templating/tags';
import type { Design } from '../design';
import { px, shorthand, textCss, toCss } from '../design/css';
import { finishText } from '../finish/text';
import { closeConditionals } from '../html/conditional-comments';
import { findTag } from '../html/dom';
import { escapeText, tag } from '../html/escape';
import { htmlToText } from '../html/to-text';
import { pickObject } from '../json';
import type { Envelope } from '../layout';
import { mjml, type MjmlNode } from '../layout/mjml-node';
import type { LayoutNode } from '../layout/nodes';
import { spread } from '../layout/spread';
import { Stylesheet } from '../layout/stylesheet';
import { flowHtml } from '../layout/tables/flow';
import { table, type Room } from '../layout/tables/table';
import { onlyInOutlook, withVisibility } from '../layout/visibility';
import { webFontsHtml } from '../layout/web-fonts';
import { partAt, type TemplateEmail } from './blocks';
import { moduleClassOf } from './look';
import { gatherStyles, inlinePage, readPage, type Page } from './page';
import { maskingFor, moduleOf, readPart } from './part';
import { PREHEADER } from './placeholders';
import { SLOT, START_BLOCK } from './types';
import { removeMarks } from './unwrap';
import { writeNodes } from './write';

const ITEM = /<!--broadsheet open (\d+)-->([^]*?)<!--broadsheet close \1-->/g;
const HIDDEN_CSS = 'display:none;max-height:0;overflow:hidden;mso-hide:all';

/** One module, or a run of our own blocks. */
interface Item {
	zone: 'before' | 'slot' | 'after';
	nodes: LayoutNode[];
	module?: Element;
}

export interface Assembled {
	html: string;
	text: string;
	document: MjmlNode;
}

export function assemble(
	nodes: LayoutNode[],
	design: Design,
	email: TemplateEmail,
	{ preheader, authorCss }: Omit< Envelope, 'subject' >
): Assembled {
	const { context, template } = email.scope;
	const values = {
		...pickObject( email.start.attributes, 'values' ),
		...pickObject( email.end?.attributes, 'values' ),
	};
	const shell = readPart(
		{ html: template.shell },
		START_BLOCK,
		{ ...email.start.attributes, values },
		{ ...email.scope, preheader }
	);
	const page = readPage( shell.container );
	const slot = findTag( page.body, SLOT );
	const isInRows = /^t(?:able|body)$/.test( slot?.parent && isTag( slot.parent ) ? slot.parent.name : '' );
	const items = sortIntoItems( nodes, email, Boolean( slot ) );
	placeItems( items, page, slot );
	removeMarks( page.html, START_BLOCK, context.tags );
	gatherStyles( page );

	const inlined = template.inlinesCss ? inlinePage( page ) : page.html;
	if ( ! inlined ) {
		context.warn( 'css-too-complex' );
	}
	const root = ( inlined && findTag( inlined, 'html' ) ) ?? page.html;
	root.attribs.lang ||= design.language;
	const written = closeConditionals( writeNodes( [ root ], { context } ) );

	const sheet = new Stylesheet( design );
	// The template may draw a shape around its slot.
	const isInVml = template.shell.includes( '<v:textbox' );
	const filled = written.replace( ITEM, ( _found, index: string, inner: string ) => {
		const { nodes: own = [], module, zone } = items[ Number( index ) ] ?? {};
		if ( module ) {
			return guarded( withVisibility( inner, own[ 0 ]?.hiddenOn, sheet ), own[ 0 ]?.guard );
		}
		const html = ourBlocksHtml(
			own,
			{ design, sheet, isInVml },
			zone === 'slot' ? moduleClassOf( template ) : undefined
		);
		return isInRows && zone === 'slot' ? `<tr><td>${ html }</td></tr>` : html;
	} );
	const shown = [ ...email.parts.values() ].flatMap( ( { block, part } ) =>
		part ? moduleOf( block, template ).html : []
	);
	const hidden =
		preheader && ! [ template.shell, ...shown ].some( ( source ) => source.includes( PREHEADER ) )
			? tag( 'div', { style: HIDDEN_CSS }, escapeText( preheader ) )
			: '';
	const css = ( sheet.isEmpty() ? '' : sheet.css() ) + authorCss;
	const styles = ( css && tag( 'style', {}, css ) ) + sheet.thunderbirdFix() + webFontsHtml( design.webFonts );
	const html = filled.replace(
		/<\/head>(<body(?:"[^"]*"|[^">])*>)/,
		( _found, body: string ) => `${ styles }</head>${ body }${ hidden }`
	);

	const isAsMade = items.length === 0 && Object.keys( values ).length === 0;
	const [ , head = '', body = '' ] = /<head>([^]*?)<\/head><body[^>]*>([^]*)<\/body>/.exec( html ) ?? [];
	const text =
		isAsMade && template.text
			? maskingFor( START_BLOCK, email.scope ).text( template.text )
			: textOf( written, items, context.tags );
	return {
		html: `${ page.doctype && `${ page.doctype }\n` }${ html }\n`,
		text: text.trim() && `${ text.trim() }\n`,
		document: mjml( 'mjml', {}, [
			mjml( 'mj-head', {}, [ mjml( 'mj-raw', {}, head ) ] ),
			mjml( 'mj-body', {}, [ mjml( 'mj-raw', {}, body ) ] ),
		] ),
	};
}

function sortIntoItems( nodes: LayoutNode[], email: TemplateEmail, hasSlot: boolean ): Item[] {
	const items: Item[] = [];
	let zone: Item[ 'zone' ] = 'before';
	for ( const node of nodes ) {
		const found = partAt( node, email );
		const last = items.at( -1 );
		if ( found && ! found.part ) {
			zone = found.block === email.start && hasSlot ? 'slot' : 'after';
		} else if ( ! found && last && ! last.module && last.zone === zone ) {
			last.nodes.push( node );
		} else {
			items.push( { zone, nodes: [ node ], module: found?.part?.container } );
		}
	}
	return items;
}

function placeItems( items: Item[], { body }: Page, slot: Element | undefined ): void {
	const nodesOf = ( zone: Item[ 'zone' ] ): ChildNode[] =>
		items.flatMap( ( item, index ) =>
			item.zone === zone
				? [
						new Comment( `broadsheet open ${ index }` ),
						...( item.module?.children ?? [] ),
						new Comment( `broadsheet close ${ index }` ),
					]
				: []
		);
	nodesOf( 'before' )
		.toReversed()
		.forEach( ( node ) => prependChild( body, node ) );
	nodesOf( 'slot' ).forEach( ( node ) => appendChild( slot ?? body, node ) );
	nodesOf( 'after' ).forEach( ( node ) => appendChild( body, node ) );
}

function ourBlocksHtml( nodes: LayoutNode[], room: Omit< Room, 'width' >, className?: string ): string {
	const { design } = room;
	const [ , right, , left ] = design.padding;
	const flow = flowHtml( spread( nodes, design.gap ), { ...room, width: design.width - left - right } );
	const style = toCss( {
		padding: shorthand( [ design.gap, right, design.gap, left ] ),
		...textCss( design.text ),
		'word-break': 'break-word',
	} );
	const cell = tag( 'td', { dir: design.direction, style }, flow );
	return (
		onlyInOutlook(
			`<table role="presentation" align="center" border="0" cellpadding="0" cellspacing="0" width="${ design.width }" style="width:${ px( design.width ) }"><tr><td>`
		) +
		table( { class: className, width: '100%', style: `max-width:${ px( design.width ) };margin:0 auto` }, cell ) +
		onlyInOutlook( '</td></tr></table>' )
	);
}

function textOf( written: string, items: Item[], tags: Tags ): string {
	const body = written
		.slice( written.indexOf( '</head>' ) )
		.replace( ITEM, ( _found, index: string, inner: string ) => {
			const { nodes = [], module } = items[ Number( index ) ] ?? {};
			if ( module ) {
				return nodes[ 0 ]?.hiddenOn === 'desktop' ? '' : guarded( tag( 'div', {}, inner ), nodes[ 0 ]?.guard );
			}
			return tag( 'pre', {}, escapeText( finishText( nodes, tags ).trimEnd() ) );
		} );
	// Every table here is for layout, and invisible characters prop its cells open.
	return htmlToText(
		body.replaceAll( '<table', '<table cellpadding="0"' ).replace( /(?<=>|\s|&nbsp;)[\u034f\u200b-\u200d]+/g, '' ),
		tags
	);
}
