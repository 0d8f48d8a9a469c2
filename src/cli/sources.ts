import { loadScripts, type Scripts } from '../compiler/scripted/load';
import type { Sources } from '../compiler/types';
import { loadDefinitions } from './definitions';
import { parseSiteUrl } from './errors';
import { readInput } from './input';
import { loadRenderers } from './renderers';

/** Those that compile and check share. */
export const SOURCE_OPTIONS = {
	'site-url': { type: 'string' },
	subject: { type: 'string' },
	preheader: { type: 'string' },
	language: { type: 'string' },
	data: { type: 'string' },
	blocks: { type: 'string', multiple: true },
} as const;

type Values = Partial< Record< 'site-url' | 'subject' | 'preheader' | 'language', string > > & { blocks?: string[] };

export const siteUrlOf = ( { 'site-url': url }: Values ) =>
	url === undefined ? undefined : parseSiteUrl( url, '--site-url' );

export async function readSources( path: string, values: Values ): Promise< { sources: Sources; scripts: Scripts } > {
	const { subject, preheader, language, blocks = [] } = values;
	const url = siteUrlOf( values );
	const renderers = await loadRenderers( blocks );
	const sources = {
		content: await readInput( path ),
		settings: { subject, preheader, language },
		resolved: { definitions: await loadDefinitions( blocks ), renderers },
		site: url ? { url, assetsUrl: `${ url }/wp-content/plugins/broadsheet/assets` } : undefined,
	};
	return { sources, scripts: loadScripts( renderers ) };
}
