/** Turns an email's sources into the plain data that rules look at. */
import { parse } from '@wordpress/block-serialization-default-parser';
import { compile } from '../compiler';
import { inlineStyles } from '../compiler/html/author-css';
import { parseHtml } from '../compiler/html/dom';
import { own, pick } from '../compiler/json';
import { byteLength } from '../compiler/limits';
import { CompileError, describeProblem, type Problem } from '../compiler/problems';
import { TRACE } from '../compiler/render/trace';
import type { Scripts } from '../compiler/scripted/load';
import { START_BLOCK } from '../compiler/template/types';
import type { Sources } from '../compiler/types';
import type { CheckedEmail } from '../public';
import { personalize, type Data, type PersonalizeOptions } from '../templating/personalize';
import { isReference, isWithin } from './helpers';
import { readPage } from './page';
import { tagsIn, withAllBranches } from './tags';

export interface InspectOptions extends Pick< PersonalizeOptions, 'callbackSamples' > {
	fields: string[];
	/** The recipient whose message is weighed. */
	data: Data;
}

type Blocks = CheckedEmail[ 'blocks' ];

function listBlocks( blocks: ReturnType< typeof parse >, prefix = '' ): Blocks {
	return blocks
		.filter( ( block ) => block.blockName !== null || block.innerHTML.trim() !== '' )
		.flatMap( ( { blockName, attrs, innerHTML, innerBlocks }, index ) => [
			{
				path: prefix + index,
				name: blockName ?? 'core/freeform',
				attributes: attrs ?? {},
				html: innerHTML,
				bytes: 0,
			},
			...listBlocks( innerBlocks, `${ prefix }${ index }.` ),
		] );
}

/** A module or pattern stands for all that it holds. */
function blocksOf( { content, resolved }: Sources ): Blocks {
	return listBlocks( parse( content.replace( /^\uFEFF/, '' ) ) ).map( ( block ) =>
		isReference( block.name )
			? { ...block, html: own( resolved?.patterns, String( block.attributes.ref ) ) ?? '' }
			: block
	);
}

function weigh( blocks: Blocks, html: string ): void {
	const byPath = new Map( blocks.map( ( block ) => [ block.path, block ] ) );
	const pieces = html.split( TRACE );
	for ( let index = 1; index < pieces.length; index += 2 ) {
		const bytes = byteLength( pieces[ index + 1 ] ?? '' );
		pieces[ index ]?.split( '.' ).forEach( ( _step, depth, steps ) => {
			const block = byPath.get( steps.slice( 0, depth + 1 ).join( '.' ) );
			Object.assign( block ?? {}, { bytes: ( block?.bytes ?? 0 ) + bytes } );
		} );
	}
}

/** A background is marked by the first block that stands on it. */
function ownerOf( path: string | undefined, blocks: Blocks ): string | undefined {
	const hasImage = ( { name, attributes }: Blocks[ number ] ) =>
		name === 'core/cover' || pick( attributes, 'style', 'background' );
	return blocks.findLast( ( block ) => isWithin( path, block.path ) && hasImage( block ) )?.path ?? path;
}

const told = ( problem: Problem, isFatal = false ) => ( {
	...problem,
	isFatal,
	message: describeProblem( { ...problem, block: undefined } ),
} );

export async function inspect(
	sources: Sources,
	{ fields, data, callbackSamples }: InspectOptions,
	scripts?: Scripts
): Promise< CheckedEmail > {
	const known = { subject: sources.settings?.subject, siteUrl: sources.site?.url, fields };
	const templates = Object.values( sources.resolved?.templates ?? {} );
	const empty = {
		bytes: 0,
		texts: [],
		headings: [],
		links: [],
		images: [],
		anchors: [],
		styles: [],
		tags: [],
		templates: [],
	};
	try {
		const { plan, warnings } = await compile( { ...sources, isPreview: true, isTraced: true }, scripts );
		const blocks = blocksOf( sources );
		const sample = personalize( plan, data, { callbackSamples, ignoreScripts: true } ).html;
		weigh( blocks, sample );

		const html = withAllBranches( plan.html );
		const root = parseHtml( [ html ] );
		const shell = blocks.find( ( { name } ) => name === START_BLOCK )?.path;
		// A template may keep its colours in the head.
		const styled = shell === undefined ? root : ( inlineStyles( root.children ) ?? root );
		const styles = html
			.replace( /<!--\[if [^!][^]*?<!\[endif\]-->/g, '' )
			.matchAll( /<style\b[^>]*>([^]*?)<\/style>/gi );
		const page = readPage( styled, shell );
		return {
			...known,
			...page,
			images: page.images.map( ( image ) => ( {
				...image,
				path: 'alt' in image ? image.path : ownerOf( image.path, blocks ),
			} ) ),
			blocks,
			bytes: byteLength( sample.replace( TRACE, '' ) ),
			styles: [ ...styles ].map( ( [ , css = '' ] ) => css ),
			tags: tagsIn( [ ...plan.subject, ...plan.html ] ),
			templates: templates.map(
				( { shell: outer, modules } ) => outer + modules.map( ( module ) => module.html ).join( '' )
			),
			problems: warnings.map( ( problem ) => told( problem ) ),
		};
	} catch ( error ) {
		if ( ! ( error instanceof CompileError ) ) {
			throw error;
		}
		const blocks = /^too-/.test( error.problem.code ) ? [] : blocksOf( sources );
		return { ...known, ...empty, blocks, problems: [ told( error.problem, true ) ] };
	}
}
