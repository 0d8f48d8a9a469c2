/** The look that a template gives to plain text, so that our own blocks match the modules around them. */
import { isTag, type Element, type ParentNode } from 'domhandler';
import { appendChild, findAll } from 'domutils';
import { toHex } from '../design/color';
import { toFontStack } from '../design/fonts';
import { inlineStyles } from '../html/author-css';
import { splitDeclarations } from '../html/declarations';
import { closestTag, findClass, findTag, parseHtml } from '../html/dom';
import type { JsonObject } from '../json';
import { readPage } from './page';
import type { PartScope } from './part';
import { fillPlaceholders } from './placeholders';
import { SLOT, type Template } from './types';

const PROBE = '<div class="broadsheet-probe"><h2></h2><p><a href="#"></a></p></div>';
const LOOSE_PADDING = '16px';

function ancestors( node: ParentNode | null | undefined ): Element[] {
	return node && isTag( node ) ? [ node, ...ancestors( node.parent ) ] : [];
}

function declared( { attribs }: Element, property: string ): string | undefined {
	const found = splitDeclarations( attribs.style ?? '' ).findLast(
		( declaration ) => declaration.split( ':' )[ 0 ]?.trim() === property
	);
	return found?.replace( /^[^:]*:\s*|\s*!important|\/\*.*?\*\//g, '' );
}

const backgroundOf = ( element: Element ) =>
	toHex( declared( element, 'background-color' ) ?? declared( element, 'background' ) ?? element.attribs.bgcolor );

function widthOf( element: Element ): number | undefined {
	const given = [ declared( element, 'max-width' ), declared( element, 'width' ), element.attribs.width ];
	return given
		.map( ( width ) => Number( /^(\d{3})(?:px)?$/.exec( width ?? '' )?.[ 1 ] ) )
		.find( ( width ) => width >= 320 );
}

/** The padding at both its sides, as far as that is in pixels. */
function paddingOf( element: Element ): number {
	const cellPadding = element.name === 'td' ? closestTag( element, 'table' )?.attribs.cellpadding : undefined;
	const [ top, right = top, , left = right ] = ( declared( element, 'padding' ) ?? cellPadding ?? '' ).split( /\s+/ );
	const pixels = ( length = '' ) => Number( /^(\d+)(?:px)?$/.exec( length )?.[ 1 ] ?? 0 );
	return (
		pixels( declared( element, 'padding-left' ) ?? left ) + pixels( declared( element, 'padding-right' ) ?? right )
	);
}

/** What the nearest element with a width leaves for its content. */
function roomIn( around: Element[] ): number | undefined {
	const place = around.findIndex( widthOf );
	const width = around[ place ] && widthOf( around[ place ] );
	return width && around.slice( 0, place ).reduce( ( room, element ) => room - paddingOf( element ), width );
}

/** The class of the table that most modules are, by which the template's media queries give them a margin on phones. */
export function moduleClassOf( { modules }: Template ): string | undefined {
	const classes = modules.map( ( { html } ) => /^\s*<table\s(?:[^>]*\s)?class="([\w -]+)"/i.exec( html )?.[ 1 ] );
	return classes.find( ( name ) => classes.filter( ( other ) => other === name ).length > modules.length / 2 );
}

/** As a theme.json. */
export function lookOf( scope: PartScope ): JsonObject {
	const { template } = scope;
	const page = readPage( parseHtml( [ fillPlaceholders( template.shell, scope, () => undefined ) ] ) );
	const slot = findTag( page.body, SLOT );
	parseHtml( [ PROBE ] ).children.forEach( ( node ) => appendChild( slot ?? page.body, node ) );
	findAll( ( { name } ) => name === 'style', [ page.html ] ).forEach(
		( { attribs } ) => delete attribs[ 'data-embed' ]
	);
	const inlined = inlineStyles( [ page.html ] ) ?? page.html;

	const probe = findClass( inlined, 'broadsheet-probe' );
	const around = ancestors( probe );
	const inherited = ( name: string, property: string ) =>
		ancestors( probe && findTag( probe, name ) )
			.map( ( element ) => declared( element, property ) )
			.find( ( value ) => value && value !== 'inherit' );
	const text = ( name: string ) => ( {
		color: { text: toHex( inherited( name, 'color' ) ) },
		typography: { fontFamily: toFontStack( inherited( name, 'font-family' ) ?? '' ) || undefined },
	} );
	const backgrounds = around.flatMap( ( element ) => backgroundOf( element ) ?? [] );
	const widths = [ ...around, ...findAll( ( { name } ) => name === 'table', inlined.children ) ].map( widthOf );
	const link = probe && findTag( probe, 'a' );
	const accent = link && toHex( declared( link, 'color' ) );
	const side = slot ? '0' : LOOSE_PADDING;

	return {
		settings: {
			layout: { contentSize: `${ roomIn( around ) ?? template.width ?? widths.find( Boolean ) ?? 600 }px` },
			custom: { pageBackground: backgrounds.at( -1 ) ?? '#ffffff' },
		},
		styles: {
			...text( 'p' ),
			color: { ...text( 'p' ).color, background: backgrounds[ 0 ] ?? '#ffffff' },
			spacing: { padding: { top: '0', right: side, bottom: '0', left: side } },
			elements: {
				heading: text( 'h2' ),
				link: { color: { text: accent } },
				button: { color: { background: accent } },
			},
		},
	};
}
