/** Has a compiled email load the custom fonts that it uses. */
import { fontNames } from '../compiler/design/fonts';
import { escapeAttribute, tag } from '../compiler/html/escape';
import { cssUrl } from '../compiler/html/url';
import { exceptInOutlook } from '../compiler/layout/visibility';
import type { CompiledEmail } from '../compiler/types';
import { isSameFont } from './fallback-fonts';
import type { CustomFont } from './types';

const isFile = ( { url }: CustomFont ) => /^[^?#]*\.(?:woff2?|[ot]tf)(?:[?#]|$)/i.test( url );

/** An element for each, as Gmail drops all that shares one with a font-face rule. */
const toElement = ( font: CustomFont ) =>
	isFile( font )
		? `<style>@font-face{font-family:'${ fontNames( font.name )[ 0 ] }';src:url(${ cssUrl( font.url ) })}</style>`
		: tag( 'link', { rel: 'stylesheet', href: font.url } );

/** Outlook would show Times in place of a font that it cannot load. */
const toHtml = ( fonts: CustomFont[] ) => exceptInOutlook( [ ...new Set( fonts.map( toElement ) ) ].join( '' ) );

const toMjml = ( font: CustomFont ) =>
	isFile( font )
		? `  <mj-raw>${ toHtml( [ font ] ) }</mj-raw>\n  `
		: `  <mj-font name="${ fontNames( font.name )[ 0 ] }" href="${ escapeAttribute( font.url ) }" />\n  `;

const before = ( text: string, end: string, added: string ) => text.replace( end, () => added + end );

export function withCustomFonts( email: CompiledEmail, fonts: readonly CustomFont[] = [] ): CompiledEmail {
	const stacks = new Set( email.html.match( /(?<=font-family:)[^;}"!]+/g ) );
	const names = [ ...stacks ].flatMap( fontNames );
	const used = fonts.filter( ( font ) => names.some( ( name ) => isSameFont( name, font.name ) ) );
	if ( used.length === 0 ) {
		return email;
	}
	const inHead = ( html: string ) => before( html, '</head>', toHtml( used ) );
	const at = email.plan.html.findIndex( ( step ) => typeof step === 'string' && step.includes( '</head>' ) );
	return {
		...email,
		html: inHead( email.html ),
		mjml: before( email.mjml, '</mj-head>', used.map( toMjml ).join( '' ) ),
		plan: {
			...email.plan,
			html: email.plan.html.map( ( step, index ) => ( index === at ? inHead( step as string ) : step ) ),
		},
	};
}
