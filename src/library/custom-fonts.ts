/** Has a compiled email load the custom fonts that it uses. */
import { fontNames } from '../compiler/design/fonts';
import { escapeAttribute } from '../compiler/html/escape';
import { isFontFile, webFontsHtml } from '../compiler/layout/web-fonts';
import type { CompiledEmail } from '../compiler/types';
import { isSameFont } from './fallback-fonts';
import type { CustomFont } from './types';

const toHtml = ( fonts: CustomFont[] ) => webFontsHtml( fonts.map( ( { name, url } ) => ( { stack: name, url } ) ) );

const toMjml = ( font: CustomFont ) =>
	isFontFile( font.url )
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
