/** One block of a template as a document of its own, for the canvas. */
import { isTag, type Element } from 'domhandler';
import { appendChild, findAll, removeElement, textContent } from 'domutils';
import { MASK } from '../../templating/masks';
import { Tags } from '../../templating/tags';
import { createDesign } from '../design';
import { findTag } from '../html/dom';
import { escapeAttribute } from '../html/escape';
import { pickObject, type JsonObject } from '../json';
import type { Sources } from '../types';
import { buttonsOf, currentValue } from './edits';
import { lookOf } from './look';
import { gatherStyles, readPage, type Page } from './page';
import { moduleOf, readPart, templateOf, type Part, type PartScope } from './part';
import type { Region } from './regions';
import { END_BLOCK, MODULE_BLOCK, REGION, SLOT, START_BLOCK, type RegionView } from './types';
import { writeNodes } from './write';

const LABEL_LENGTH = 32;

export interface PartPreview {
	html: string;
	regions: RegionView[];
	postCount: number;
	/** For the block that starts the template. */
	look?: JsonObject;
}

/** `start` has the attributes of the block that starts the template. */
export function previewPart(
	name: string,
	attributes: JsonObject,
	start: JsonObject,
	sources: Omit< Sources, 'content' >
): PartPreview {
	const { settings = {}, site, resolved = {} } = sources;
	const tags = new Tags();
	const context = { design: createDesign( sources ), settings, site, resolved, tags, warn: () => {} };
	const template = templateOf( { name, attributes }, context );
	const scope: PartScope = { context, template, start, preheader: settings.preheader ?? '' };

	// A background around the modules is the start's to change, and shows behind them all.
	const own = name === MODULE_BLOCK ? {} : attributes;
	const values = { ...pickObject( start, 'values' ), ...pickObject( own, 'values' ) };
	const shell = readPart( { html: template.shell }, name, { ...own, values }, scope );
	const module =
		name === MODULE_BLOCK
			? readPart( moduleOf( { name, attributes }, template ), name, attributes, scope )
			: undefined;
	const page = readPage( shell.container );
	const slot = findTag( page.body, SLOT );
	gatherStyles( page );
	if ( slot ) {
		cutAround( slot, page, { before: name !== START_BLOCK, after: name !== END_BLOCK } );
		[ ...( module?.container.children ?? [] ) ].forEach( ( node ) => appendChild( slot, node ) );
	}

	const part = module ?? shell;
	const shown = new Set( findAll( () => true, [ page.html ] ) );
	const regions = part.regions
		.filter( ( { element } ) => shown.has( element ) && ! ( name === END_BLOCK && findTag( element, SLOT ) ) )
		.flatMap( ( region ) => [ region, ...( region.kind === 'buttons' ? buttonsOf( region ) : [] ) ] );
	const asTyped = ( html: string ) =>
		html.replace( MASK, ( _mask, index: string ) => escapeAttribute( tags.get( index ).source ) );
	const views = regions.map( ( region ) => {
		const { html, ...texts } = currentValue( region );
		const plain = Object.entries( texts ).map( ( [ key, text ] ) => [ key, tags.unmask( String( text ) ) ] );
		return {
			...describe( region, part, tags ),
			...Object.fromEntries( plain ),
			...( html !== undefined && {
				html: asTyped( html )
					.replace( /\n[ \t]+/g, '\n' )
					.trim(),
			} ),
		};
	} );
	regions.forEach( ( { id, element } ) => ( element.attribs[ REGION ] = id ) );
	return {
		html: asTyped( writeNodes( [ page.html ], { context, keepsMarks: true } ) ),
		regions: views,
		postCount: part.postCount,
		look: name === START_BLOCK ? lookOf( scope ) : undefined,
	};
}

function describe( { id, kind, element }: Region, { fillings }: Part, tags: Tags ): RegionView {
	const words = tags
		.unmask( kind === 'image' ? ( element.attribs.alt ?? '' ) : textContent( element ) )
		.replace( /\s+/g, ' ' )
		.trim();
	const short = [ ...words ].length > LABEL_LENGTH ? `${ [ ...words ].slice( 0, LABEL_LENGTH ).join( '' ) }…` : words;

	return {
		id,
		kind,
		label:
			element.attribs[ 'data-broadsheet-label' ] || ( kind === 'background' || kind === 'buttons' ? '' : short ),
		takesPost: fillings.some( ( { region } ) => region.id === id ),
		...( kind === 'buttons' && { items: element.children.filter( isTag ).map( ( _item, from ) => ( { from } ) ) } ),
	};
}

/** Removes what the other blocks show. Cells beside the slot keep their width, and the space around it is shown once. */
function cutAround( slot: Element, { html }: Page, cuts: { before: boolean; after: boolean } ): void {
	for ( let node = slot; node.parent && isTag( node.parent ) && node.parent !== html; node = node.parent ) {
		const { children, attribs } = node.parent;
		const place = children.indexOf( node );
		for ( const sibling of children.filter( ( _child, index ) =>
			index < place ? cuts.before : index > place && cuts.after
		) ) {
			( isTag( sibling ) && sibling.name === 'td' ? [ ...sibling.children ] : [ sibling ] ).forEach(
				removeElement
			);
		}
		const sides = [ cuts.before && 'top', cuts.after && 'bottom' ].filter( Boolean );
		const resets = sides.flatMap( ( side ) => [ `margin-${ side }`, `padding-${ side }`, `border-${ side }` ] );
		attribs.style = [
			attribs.style,
			...resets.map( ( property ) => `${ property }:0!important` ),
			'height:auto!important',
		].join( ';' );
	}
}
