/** Turns the library's content and options into what the compiler takes. */
import { merge } from '../compiler/json';
import type { Problem } from '../compiler/problems';
import type { Scripts } from '../compiler/scripted/load';
import type { Settings, Sources } from '../compiler/types';
import { blockNameOf } from '../declarative/definition';
import { refuse } from '../defaults/check';
import { readContent } from './content';
import { FallbackFonts } from './fallback-fonts';
import { PACKAGED_BLOCKS } from './packaged-blocks';
import { rewrite } from './rewrite';
import { DEFAULT_SOCIAL_ICONS_BASE_URL } from './social';
import type { RenderOptions } from './types';
import type { Omission } from './warnings';

const PACKAGED_THEME = 'broadsheet';

interface Prepared {
	sources: Sources;
	scripts: Scripts;
	problems: ( Problem | Omission )[];
}

const withoutSlash = ( url: string ) => url.replace( /\/+$/, '' );

export async function prepare( given: unknown, options: RenderOptions ): Promise< Prepared > {
	const { theme, resolved = {}, customBlocks = [], renderCustomBlock, allowHtmlBlocks = true } = options;
	const email = readContent( given );
	const settings: Settings = merge( { ...email.settings }, { ...options.settings } );
	const places = addresses( options );
	const fonts = new FallbackFonts( options );
	const renderers = Object.entries( options.renderers ?? {} );
	const byName = ( list: typeof customBlocks ) =>
		Object.fromEntries( list.map( ( one ) => [ blockNameOf( one ), one ] ) );
	const definitions = { ...byName( PACKAGED_BLOCKS ), ...resolved.definitions, ...byName( customBlocks ) };

	const problems = new Map< string, Problem | Omission >();
	const report = ( problem: Problem | Omission ) => problems.set( JSON.stringify( problem ), problem );
	if ( ! theme && settings.theme && settings.theme !== PACKAGED_THEME && ! resolved.templates ) {
		report( { code: 'theme-not-given', detail: settings.theme } );
	}
	const context = { allowHtmlBlocks, renderCustomBlock, definitions, fonts, report };
	const content = await rewrite( email.content, context );
	const patterns = await Promise.all(
		Object.entries( resolved.patterns ?? {} ).map( async ( [ id, markup ] ) => [
			id,
			await rewrite( markup, context ),
		] )
	);

	return {
		sources: {
			content,
			settings: fonts.inData( settings ),
			theme: fonts.inData( theme ),
			site: places.site,
			resolved: {
				...resolved,
				iconsUrl: places.iconsUrl,
				patterns: Object.fromEntries( patterns ),
				definitions: fonts.inData( definitions ),
				renderers: {
					...resolved.renderers,
					...Object.fromEntries(
						renderers.map( ( [ name, { attributes = {} } ] ) => [ name, { hash: '', attributes } ] )
					),
				},
			},
		},
		// Only the caller's functions run, never a script that came with a site's data.
		scripts: Object.fromEntries( renderers.map( ( [ name, { render } ] ) => [ name, render ] ) ) as Scripts,
		problems: [ ...problems.values() ],
	};
}

function addresses( {
	siteUrl,
	socialIconsBaseUrl: base = DEFAULT_SOCIAL_ICONS_BASE_URL,
}: RenderOptions ): Pick< Sources, 'site' > & { iconsUrl?: string } {
	const url = siteUrl && withoutSlash( new URL( siteUrl ).href );
	const site = url ? { url, assetsUrl: url + DEFAULT_SOCIAL_ICONS_BASE_URL.replace( /\/social$/, '' ) } : undefined;
	if ( base === DEFAULT_SOCIAL_ICONS_BASE_URL ) {
		return { site };
	}
	if ( base.startsWith( '/' ) && ! url ) {
		refuse( 'options.socialIconsBaseUrl', 'a full address, unless siteUrl is given' );
	}
	return { site, iconsUrl: withoutSlash( base.startsWith( '/' ) ? url + base : base ) };
}
