import { refuse } from '../defaults/check';
import { checkBlock, parseBlocks } from './markup';
import { compileEmail } from './render';
import type { Block, RenderOptions } from './types';

/** The body's first and last children are the page's margins. */
const SECTIONS = /<mj-body[^>]*>\s*<mj-raw>[^]*?<\/mj-raw>\n([^]*)^ *<mj-raw>/m;
const TEXT_START = /^( *<mj-text)([^>]*)>/gm;

/** One block, or its markup, as MJML sections for the body of another document. */
export async function renderBlock( block: Block | string, options?: RenderOptions ): Promise< string > {
	const blocks = typeof block === 'string' ? parseBlocks( block ) : [ checkBlock( block, 'block' ) ];
	if ( blocks.length !== 1 || blocks[ 0 ]?.blockName?.startsWith( 'broadsheet/template-' ) ) {
		refuse( 'block', 'one block, and not a part of a template' );
	}
	const { mjml, warnings } = await compileEmail( blocks, options );
	if ( warnings.some( ( { code } ) => code === 'empty' ) ) {
		return '';
	}
	// The other document has not our head, so each text takes that head's defaults with it.
	const defaults = /<mj-attributes>[^]*?<mj-text([^>]*)\/>/.exec( mjml )?.[ 1 ]?.match( / [\w-]+="[^"]*"/g ) ?? [];
	return ( SECTIONS.exec( mjml )?.[ 1 ] ?? '' ).replace( TEXT_START, ( _found, start: string, own: string ) => {
		const missing = defaults.filter( ( one ) => ! own.includes( one.slice( 0, one.indexOf( '"' ) ) ) );
		return `${ start }${ missing.join( '' ) }${ own }>`;
	} );
}
