import { config } from '../../client/config';
import type { Rest } from '../../client/rest';
import { withSiteBlocks } from '../../client/site-blocks';
import { siteRest } from '../../client/site-rest';
import type { CompiledEmail, Settings, Sources } from '../../compiler/types';

import { editorCompiler } from '../declarative/definitions';

/** Site data follows from blocks' attributes, images and preset classes, and never from their text. */
const REFERENCES = /<!-- wp:(?:\S+ \{.*?-->|\S+ \/-->|\S+\/\S+ -->)|<img [^>]*>|\bhas-[\w-]+/g;

export function fetchSources( content: string, settings: Settings = {} ): Promise< Sources > {
	return siteRest< Sources >( 'POST', `emails/${ config.emailId }/preview`, {
		content,
		settings: { theme: settings.theme },
	} );
}

/** Gives the last answer again for the same request, as typing in a paragraph changes no PHP block. */
function repeatingAnswers( rest: Rest ): Rest {
	let last: { key: string; answer: unknown } | undefined;
	return async < T >( ...request: Parameters< Rest > ) => {
		const key = JSON.stringify( request );
		const answer = last?.key === key ? last.answer : await rest( ...request );
		last = { key, answer };
		return answer as T;
	};
}

/** Compiles unsaved content, and asks the site again only when what it refers to has changed. */
export function createDraftCompiler(): ( content: string, settings: Settings ) => Promise< CompiledEmail > {
	let last: { key: string; sources: Sources } | undefined;
	const rest = repeatingAnswers( siteRest );
	return async ( content, settings ) => {
		const key = `${ settings.theme } ${ content.match( REFERENCES )?.join( '' ) }`;
		const sources = last?.key === key ? last.sources : await fetchSources( content, settings );
		last = { key, sources };
		const draft = { ...sources, content, settings, isPreview: true };
		return editorCompiler.compile(
			await withSiteBlocks( draft, config.emailId, rest, editorCompiler.findSiteBlocks )
		);
	};
}
