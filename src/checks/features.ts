/** The HTML and CSS that some markup uses, by caniemail's names. A name that it lacks does no harm. */
import { findAll, textContent } from 'domutils';
import { splitDeclarations } from '../compiler/html/declarations';
import { parseHtml } from '../compiler/html/dom';

const ALIASES: Record< string, RegExp > = {
	'css-gap': /^css-(?:row|column)-gap$/,
	'css-grid-template': /^css-grid-template-/,
	'css-left-right-top-bottom': /^css-(?:left|right|top|bottom)$/,
	'css-animation': /^css-animation-/,
	'css-transition': /^css-transition-/,
	'css-border-radius': /^css-border-.*-radius$/,
	'css-variables': /^css-(?:--|function-var$)/,
	'css-unit-calc': /^css-function-calc$/,
	'css-linear-gradient': /^css-function-linear-gradient$/,
	'css-radial-gradient': /^css-function-radial-gradient$/,
	'css-conic-gradient': /^css-function-conic-gradient$/,
	'css-modern-color': /^css-function-(?:ok)?l(?:ab|ch)$/,
	'css-display-flex': /^css-display-inline-flex$/,
	'html-semantics': /^html-(?:article|aside|details|footer|header|main|nav|section)$/,
	'html-input-text': /^html-input$/,
};

const matches = ( text: string, pattern: RegExp, prefix: string ) =>
	[ ...text.matchAll( pattern ) ].map( ( [ , name ] ) => prefix + name );

function inDeclarations( css: string ): string[] {
	return splitDeclarations( css.toLowerCase().replace( /url\([^)]*\)/g, '' ) ).flatMap( ( declaration ) => {
		const [ name = '', value = '' ] = declaration.split( ':' ).map( ( part ) => part.trim() );
		return [
			`css-${ name }`,
			`css-${ name }-${ value.split( /[\s!]/ )[ 0 ] }`,
			...matches( value, /(?<![\w-])([\w-]+)\(/g, 'css-function-' ),
			...matches( value, /\d(rem|v[hw]|vm(?:in|ax)|ch)\b/g, 'css-unit-' ),
		];
	} );
}

function inSheet( css: string ): string[] {
	const pieces = css.replace( /\/\*[^]*?(?:\*\/|$)/g, '' ).split( /([{}])/ );
	return pieces.flatMap( ( piece, index ) =>
		pieces[ index + 1 ] === '}'
			? inDeclarations( piece )
			: [
					...matches( piece, /@(font-face|import|keyframes|supports)/g, 'css-at-' ),
					...matches( piece, /:(before|after|first-letter|first-line|marker)\b/g, 'css-pseudo-element-' ),
					...matches( piece, /(?<!:):([a-z-]+)/g, 'css-pseudo-class-' ),
				]
	);
}

export function featuresIn( html: string ): Set< string > {
	const names = findAll( () => true, parseHtml( [ html ] ).children ).flatMap( ( element ) => [
		// The compiler writes a style element's rules into the tags, and a page needs a body.
		...( element.name === 'style' ? inSheet( textContent( element ) ) : [ `html-${ element.name }` ] ).filter(
			( name ) => name !== 'html-body'
		),
		...( 'srcset' in element.attribs ? [ 'html-srcset' ] : [] ),
		...inDeclarations( element.attribs.style ?? '' ),
	] );
	return new Set(
		names.map( ( name ) => Object.keys( ALIASES ).find( ( alias ) => ALIASES[ alias ]?.test( name ) ) ?? name )
	);
}
