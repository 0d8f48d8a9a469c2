import type { Design } from '../design';
import { fontNames } from '../design/fonts';
import { tag } from '../html/escape';
import { cssUrl } from '../html/url';
import { exceptInOutlook } from './visibility';

const FONT_FILE = /^[^?#]*\.(?:woff2?|[ot]tf)(?:[?#]|$)/i;

/**
 * Loads the brand's fonts. Each has an element of its own, as Gmail drops all that shares one with
 * a font-face rule. Outlook sees none: it would show Times in place of a font that it cannot load.
 */
export function webFontsHtml( { webFonts }: Design ): string {
	const elements = webFonts.map( ( { stack, url } ) =>
		FONT_FILE.test( url )
			? `<style>@font-face{font-family:'${ fontNames( stack )[ 0 ] }';src:url(${ cssUrl( url ) })}</style>`
			: tag( 'link', { rel: 'stylesheet', href: url } )
	);
	return elements.length > 0 ? exceptInOutlook( [ ...new Set( elements ) ].join( '' ) ) : '';
}
