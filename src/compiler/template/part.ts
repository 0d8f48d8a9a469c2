/** One part of a template, the shell or a module, with its placeholders and edits filled in. */
import type { Element } from 'domhandler';
import { TagFinder } from '../../templating/find-tags';
import { withoutMaskCharacters } from '../../templating/masks';
import { parseHtml } from '../html/dom';
import { own, pick, pickList, pickNumber, pickString, type JsonObject } from '../json';
import { CompileError } from '../problems';
import type { RenderContext } from '../render/context';
import { findFillings, valueFrom, type Filling } from './auto-fill';
import { applyValue, readValue, type Masking } from './edits';
import { fillPlaceholders, picksIn } from './placeholders';
import { findRegions, type Region } from './regions';
import type { Template, TemplateModule } from './types';

export interface PartScope {
	context: Pick< RenderContext, 'design' | 'settings' | 'site' | 'resolved' | 'tags' | 'warn' >;
	template: Template;
	/** The attributes of the block that starts the template, which hold its colours. */
	start: JsonObject;
	/** With its merge tags masked. */
	preheader: string;
}

export interface Part {
	container: Element;
	regions: Region[];
	fillings: Filling[];
	/** How many posts an editor can choose for it. */
	postCount: number;
	/** It needs a post, and has none. */
	isLeftOut: boolean;
}

export function templateOf(
	{ name, attributes }: { name: string; attributes: JsonObject },
	{ resolved }: Pick< RenderContext, 'resolved' >
): Template {
	const template = own( resolved.templates, pickString( attributes, 'template' ) ?? '' );
	if ( template?.version !== 1 ) {
		throw new CompileError( { code: 'missing-template', block: name } );
	}
	return template;
}

export function moduleOf(
	{ name, attributes }: { name: string; attributes: JsonObject },
	template: Template
): TemplateModule {
	const found = template.modules[ pickNumber( attributes, 'module' ) ?? 0 ];
	if ( ! found ) {
		throw new CompileError( { code: 'missing-template', block: name } );
	}
	return found;
}

export function readPart(
	source: Omit< TemplateModule, 'label' >,
	name: string,
	attributes: JsonObject,
	scope: PartScope
): Part {
	const { context, template } = scope;
	const mask = maskingFor( name, scope );
	const picks = picksIn( source.html );
	const chosenIds = pickList( attributes, 'posts' );
	const postAt = ( which: string ) => own( context.resolved.templatePosts, which );
	const chosen = ( place: number ) => ( chosenIds[ place ] ? postAt( `any;${ chosenIds[ place ] };` ) : undefined );
	const postFor = ( which: string ) => chosen( Math.max( 0, picks.indexOf( which ) ) ) ?? postAt( which );
	if ( chosenIds.some( ( id, place ) => id && ! chosen( place ) ) || picks.some( ( which ) => ! postFor( which ) ) ) {
		context.warn( 'missing-post' );
	}

	const container = parseHtml( [ fillPlaceholders( maskOwn( source.html, mask, scope ), scope, postFor ) ], name );
	const regions = findRegions( container, template.findsRegions );
	// Post placeholders have said where the usual fields go.
	const fillings = findFillings( regions, source.isAuto && picks.length === 0 );
	for ( const filling of fillings ) {
		const post = chosen( filling.place );
		applyValue( filling.region, post ? valueFrom( post, filling, context.design.language ) : {} );
	}
	for ( const region of regions ) {
		applyValue( region, readValue( pick( attributes, 'values', region.id ), mask ) );
	}
	return {
		container,
		regions,
		fillings,
		postCount: Math.max( picks.length, ...fillings.map( ( { place } ) => place + 1 ) ),
		isLeftOut: Boolean( source.needsPost && ! postFor( source.needsPost ) ),
	};
}

export function maskingFor( name: string, { context }: PartScope ): Masking {
	const finder = new TagFinder( context.tags, name );
	const paired = ( masked: string ) => {
		finder.requirePairs( masked );
		return masked;
	};
	return {
		html: ( typed ) => paired( finder.inHtml( withoutMaskCharacters( typed ) ) ),
		text: ( typed ) => paired( finder.inText( withoutMaskCharacters( typed ) ) ),
	};
}

/** An imported page may be in another engine's syntax, in places that no editor can reach. */
function maskOwn( html: string, mask: Masking, { context }: PartScope ): string {
	try {
		return mask.html( html );
	} catch ( error ) {
		if ( ! ( error instanceof CompileError ) ) {
			throw error;
		}
		context.warn( 'foreign-tags', error.problem.detail );
		return html;
	}
}
