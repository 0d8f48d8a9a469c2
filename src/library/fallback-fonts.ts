/** Gives a font that is named alone its fallback, before the compiler would give it Arial. */
import { fontNames } from '../compiler/design/fonts';
import { isObject } from '../compiler/json';
import type { RenderOptions } from './types';

const NEEDS_NONE = /^(?:(?:sans-)?serif|monospace|cursive|fantasy|inherit|initial|unset|revert)$/i;
const FONT_KEY = /^(?:fontFamily|bodyFont|headingFont)$/;
/** Keys of a theme, a definition or a template. */
const HTML_KEY = /^(?:template|layout|shell|html)$/;

const FONT_FACE_OR_LONE_FONT =
	/@font-face\s*\{[^{}]*\}|font-family\s*:\s*(&quot;|&#0?39;|&#x27;|['"]|)([\p{L}\p{N}_-][\p{L}\p{N} _-]{0,80}?)\1(?=\s*(?:[;}"'!]|$))/giu;
/** Text that only speaks of CSS is left alone. */
const STYLE_OR_TAG = /<style\b[^<>]*>[^<]*|<[a-z][^<>]*>/gi;

export class FallbackFonts {
	private readonly options: RenderOptions;

	constructor( options: RenderOptions ) {
		this.options = options;
	}

	get isNeeded(): boolean {
		const { defaultFallbackFont, customFonts = [] } = this.options;
		return defaultFallbackFont !== undefined || customFonts.some( ( font ) => font.fallback );
	}

	inHtml( html: string ): string {
		return html.replace( STYLE_OR_TAG, ( found ) => this.inCss( found ) );
	}

	/** In attributes, settings, a theme or definitions, at any depth. */
	inData< T >( data: T ): T {
		const revive = ( key: string, value: unknown ) => {
			if ( typeof value !== 'string' ) {
				return value;
			}
			if ( FONT_KEY.test( key ) ) {
				return value + this.after( value );
			}
			if ( key === 'css' ) {
				return this.inCss( value );
			}
			return HTML_KEY.test( key ) ? this.inHtml( value ) : value;
		};
		return this.isNeeded && isObject( data ) ? JSON.parse( JSON.stringify( data ), revive ) : data;
	}

	private inCss( css: string ): string {
		return css.replace( FONT_FACE_OR_LONE_FONT, ( found, _quote, name = '' ) => found + this.after( name ) );
	}

	/** Without quotes, which might end an attribute. The compiler adds them. */
	private after( stack: string ): string {
		const [ name, ...others ] = fontNames( stack );
		// A preset's reference has these signs.
		if ( ! name || others.length > 0 || NEEDS_NONE.test( name ) || /[(|]/.test( stack ) ) {
			return '';
		}
		const { customFonts = [], defaultFallbackFont = '' } = this.options;
		const font = customFonts.find( ( one ) => isSameFont( one.name, name ) );
		return fontNames( font?.fallback ?? defaultFallbackFont )
			.filter( ( other ) => ! isSameFont( other, name ) )
			.map( ( other ) => `,${ other }` )
			.join( '' );
	}
}

export function isSameFont( one: string, other: string ): boolean {
	return fontNames( one )[ 0 ]?.toLowerCase() === fontNames( other )[ 0 ]?.toLowerCase();
}
