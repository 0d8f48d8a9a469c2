import { PHONE_BREAKPOINT, type Design } from '../design';
import { outlookStack } from '../design/fonts';

/** Keeps the colour of dates and numbers that Apple Mail and Gmail turn into links. */
const DETECTED_TEXT =
	'a[x-apple-data-detectors]{color:inherit!important;text-decoration:none!important;font:inherit!important}';

const WIDE = `screen and (min-width:${ PHONE_BREAKPOINT }px)`;

const important = ( declarations: string ) => declarations.replace( /;|$/g, ( end ) => `!important${ end }` );

const toRules = ( rules: Map< string, string >, prefix = '' ) =>
	[ ...rules ].map( ( [ name, declarations ] ) => `${ prefix }.${ name }{${ declarations }}` ).join( '\n' );

/** Collects the head CSS that the body turns out to need. */
export class Stylesheet {
	private readonly design: Design;
	private readonly phoneRules = new Map< string, string >();
	private readonly wideRules = new Map< string, string >();
	private readonly fontClasses = new Map< string, string >();

	constructor( design: Design ) {
		this.design = design;
	}

	/** Gives the class, after adding what it does on phones. */
	onPhones( className: string, declarations: string ): string {
		this.phoneRules.set( className, important( declarations ) );
		return className;
	}

	/** The same for wide screens. What is inline is then for phones, and holds where head CSS is dropped. */
	onWideScreens( className: string, declarations: string ): string {
		this.wideRules.set( className, important( declarations ) );
		return className;
	}

	/** A class by which Outlook is told a font's fallback, if it must be told. */
	fontClass( stack: string ): string | undefined {
		const base = this.design.text.fontFamily;
		if ( stack === base || ( outlookStack( stack ) === stack && outlookStack( base ) === base ) ) {
			return undefined;
		}
		if ( ! this.fontClasses.has( stack ) ) {
			this.fontClasses.set( stack, `bs-f${ this.fontClasses.size }` );
		}
		return this.fontClasses.get( stack );
	}

	isEmpty(): boolean {
		return this.phoneRules.size === 0 && this.wideRules.size === 0;
	}

	css(): string {
		const wide = this.wideRules.size > 0 ? `@media print,${ WIDE }{${ toRules( this.wideRules ) }}` : '';
		return `${ wide }@media only screen and (max-width:${ PHONE_BREAKPOINT - 1 }px){${ toRules( this.phoneRules ) }}`;
	}

	/** Thunderbird strips media queries from CSS, and keeps the attribute. */
	thunderbirdFix(): string {
		const rules = toRules( this.wideRules, '.moz-text-html ' );
		return rules && `<style media="${ WIDE }">${ rules }</style>`;
	}

	/** In elements of their own: Gmail drops a whole element over a selector it dislikes. */
	clientFixes(): string {
		const base = this.design.text.fontFamily;
		const fonts = [ ...this.fontClasses ].map( ( [ stack, name ] ): [ string, string ] => [ `.${ name }`, stack ] );
		if ( outlookStack( base ) !== base ) {
			fonts.unshift( [ 'td,th,div,p,li,h1,h2,h3,h4,h5,h6', base ] );
		}
		const outlook = fonts
			.map( ( [ selector, stack ] ) => `${ selector }{font-family:${ outlookStack( stack ) }!important}` )
			.join( '' );
		return `${ this.thunderbirdFix() }<style>${ DETECTED_TEXT }</style>${ outlook && `<!--[if mso]><style>${ outlook }</style><![endif]-->` }`;
	}
}
