import type { Design } from '../design';
import { fontNames } from '../design/fonts';
import { tag } from '../html/escape';
import { cssUrl } from '../html/url';
import { exceptInOutlook } from './visibility';

/** As against a style sheet. */
export const isFontFile = ( url: string ): boolean => /^[^?#]*\.(?:woff2?|[ot]tf)(?:[?#]|$)/i.test( url );

/**
 * Loads the brand's fonts. Each has an element of its own, as Gmail drops all that shares one with
 * a font-face rule. Outlook sees none: it would show Times in place of a font that it cannot load.
 */
export function webFontsHtml( webFonts: Design[ 'webFonts' ] ): string {
	const elements = webFonts.map( ( { stack, url } ) =>
		isFontFile( url )
			? `<style>@font-face{font-family:'${ fontNames( stack )[ 0 ] }';src:url(${ cssUrl( url ) })}</style>`
			: tag( 'link', { rel: 'stylesheet', href: url } )
	);
	return elements.length > 0 ? exceptInOutlook( [ ...new Set( elements ) ].join( '' ) ) : '';
}
