/** What a template's blocks need from the site and from the email around them. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock, serialize, type BlockInstance } from '@wordpress/blocks';
import { select as selectInEmail, useSelect } from '@wordpress/data';
import { useCallback } from '@wordpress/element';
import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import { pick, pickObject, type JsonObject } from '../../compiler/json';
import { START_BLOCK } from '../../compiler/template/types';
import type { Resolved } from '../../compiler/types';
import { fetchSources } from '../preview/compile-draft';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';
import { useRequest } from '../use-request';

const TYPING_PAUSE = 80;

const answers = new Map< string, Promise< Resolved > >();

/** Asks once for each block and choice of posts. */
function resolve( name: string, attributes: JsonObject ): Promise< Resolved > {
	const content = serialize( [ createBlock( name, attributes ) ] );
	const answer = answers.get( content ) ?? fetchSources( content ).then( ( { resolved = {} } ) => resolved );
	answers.set( content, answer );
	answer.catch( () => answers.delete( content ) );
	return answer;
}

export async function loadTemplate( template: string ) {
	return ( await resolve( START_BLOCK, { template } ) ).templates?.[ template ];
}

export const findStart = ( blocks: readonly Pick< BlockInstance, 'name' | 'attributes' >[] ) =>
	blocks.find( ( { name } ) => name === START_BLOCK );

export function usePartPreview( name: string, { template, module, posts, values }: JsonObject ) {
	const [ { theme, language, direction, preheader, senderName, postalAddress } ] = useEmailSettings();
	// As one string, and without texts, so that typing in the start draws no other block again.
	const shared = useSelect(
		( select ) => {
			// The inserter's preview is an editor of its own, which holds the module alone.
			const start = (
				findStart( select( blockEditorStore ).getBlocks() ) ??
				findStart( selectInEmail( blockEditorStore ).getBlocks() )
			)?.attributes;
			const pictures = Object.entries( pickObject( start, 'values' ) ).filter(
				( [ , value ] ) => pick( value, 'src' ) !== undefined
			);
			return JSON.stringify(
				start?.template === template ? { colors: start?.colors, values: Object.fromEntries( pictures ) } : {}
			);
		},
		[ template ]
	);
	const load = useCallback( async () => {
		const settings = { theme, language, direction, preheader, senderName, postalAddress };
		// Each answer holds the whole template, so a module with no posts shares the start's.
		const source = await loadTemplate( String( template ) );
		const needsPosts = posts || source?.modules[ Number( module ) ]?.html.includes( '[[broadsheet:post' );
		const resolved = await ( needsPosts
			? resolve( name, { template, module, posts } )
			: resolve( START_BLOCK, { template } ) );
		const sources = { settings, theme: themeOf( settings ), site: config.site, resolved };
		const preview = await inWorker(
			'previewPart',
			name,
			{ template, module, posts, values },
			JSON.parse( shared ),
			sources
		);
		return { ...preview, template: source, resolved };
	}, [
		name,
		template,
		module,
		posts,
		values,
		shared,
		theme,
		language,
		direction,
		preheader,
		senderName,
		postalAddress,
	] );
	return useRequest( load, TYPING_PAUSE );
}
