/** Sorts a theme's style.css into what is inlined and what stays in the head. The canvas reads the same. */
import { list, type Rule } from 'postcss';
import parseCss from 'postcss-safe-parser';
import { own, type JsonObject } from '../json';
import type { Brand } from '../types';
import { literal, type Presets } from './presets';
import { toStyleObject } from './style-object';

export interface SheetRule {
	selector: string;
	declarations: string[];
	media?: string;
}

export interface Sheet {
	/** What it says of the whole page, as a style object. */
	body: JsonObject;
	inline: SheetRule[];
	/** Media queries and hover rules. */
	head: SheetRule[];
	headClasses: string[];
}

const PAGE = /^(?::root|html|body)$/i;
const STATE = /:(?:hover|focus|active|visited)/;
/** No email app is sure to draw these, so the canvas must not either. */
const PSEUDO_ELEMENT = /::|:(?:before|after|first-l)/;
const VARIABLE = /var\(\s*(--(?!wp--preset)[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g;
const MAX_VALUE_LENGTH = 2000;

const HEADING = /^(?:h[1-6]|\.wp-block-heading)$/;
const BUTTON = /^\.wp-(?:block-button__link|element-button)$/;
/** A button is no link to the style sheet, or a rule for every link would hide its text. So its class stands in. */
const BUTTON_LINK =
	/(\.wp-block-buttons?[\s>]+)a(?![\w-])|(?<![\w.#-])a(?=\.wp-(?:block-button__link|element-button))/g;

/** An editor's brand styles outrank the theme's general rules, as they outrank its theme.json. */
const BRANDED: [ keyof Brand, RegExp, RegExp ][] = [
	[ 'textColor', /^p$/, /^color:/ ],
	[ 'bodyFont', /^p$/, /^font-family:/ ],
	[ 'headingColor', HEADING, /^color:/ ],
	[ 'headingFont', HEADING, /^font-family:/ ],
	[ 'linkColor', /^a$/, /^color:/ ],
	[ 'buttonColor', BUTTON, /^background/ ],
	[ 'buttonTextColor', BUTTON, /^color:/ ],
];

export function readSheet( css: string | undefined, presets: Presets, brand: Brand ): Sheet | undefined {
	if ( ! css ) {
		return undefined;
	}
	const root = parseCss( css );
	const variables: Record< string, string > = {};
	const resolve = ( value: string ) =>
		value
			.replace( VARIABLE, ( found, name: string, other?: string ) => own( variables, name ) ?? other ?? found )
			.slice( 0, MAX_VALUE_LENGTH );
	root.walkDecls( /^--/, ( { prop, value, parent } ) => {
		if ( parent?.parent === root ) {
			variables[ prop ] = resolve( value );
		}
	} );

	const read = ( rule: Rule, media?: string ): SheetRule[] => {
		const declarations = rule.nodes.flatMap( ( node ) => {
			if ( node.type !== 'decl' || node.prop.startsWith( '--' ) ) {
				return [];
			}
			const value = literal( resolve( node.value ), presets );
			return value ? `${ node.prop.toLowerCase() }:${ value }` : [];
		} );
		return list
			.comma( rule.selector )
			.filter( ( selector ) => ! PSEUDO_ELEMENT.test( selector ) )
			.map( ( selector ) => selector.replace( BUTTON_LINK, '$1.wp-block-button__link' ) )
			.map( ( selector ) => {
				const branded = BRANDED.filter( ( [ name, target ] ) => brand[ name ] && target.test( selector ) );
				const isKept = ( one: string ) => ! branded.some( ( [ , , property ] ) => property.test( one ) );
				return { selector, media, declarations: declarations.filter( isKept ) };
			} );
	};
	const rules = root.nodes.flatMap( ( node ) => {
		if ( node.type === 'atrule' && node.name.toLowerCase() === 'media' ) {
			return ( node.nodes ?? [] ).flatMap( ( inner ) =>
				inner.type === 'rule' ? read( inner, node.params ) : []
			);
		}
		return node.type === 'rule' ? read( node ) : [];
	} );

	const isForHead = ( { media, selector }: SheetRule ) => Boolean( media ) || STATE.test( selector );
	const head = rules.filter( isForHead );
	const others = rules.filter( ( rule ) => ! isForHead( rule ) );
	return {
		body: toStyleObject( others.flatMap( ( rule ) => ( PAGE.test( rule.selector ) ? rule.declarations : [] ) ) ),
		inline: others.filter( ( rule ) => ! PAGE.test( rule.selector ) ),
		// Without this, the inline styles would win.
		head: head.map( ( rule ) => ( {
			...rule,
			declarations: rule.declarations.map( ( one ) => `${ one }!important` ),
		} ) ),
		headClasses: head
			.flatMap( ( { selector } ) => selector.match( /\.[\w-]+/g ) ?? [] )
			.map( ( name ) => name.slice( 1 ) ),
	};
}

/** Neighbours share their media query. */
export function rulesToCss( rules: SheetRule[] ): string {
	return rules
		.map( ( { selector, declarations, media }, index ) => {
			const opens = media && media !== rules[ index - 1 ]?.media ? `@media ${ media }{` : '';
			const closes = media && media !== rules[ index + 1 ]?.media ? '}' : '';
			return `${ opens }${ selector }{${ declarations.join( ';' ) }}${ closes }`;
		} )
		.join( '\n' );
}
