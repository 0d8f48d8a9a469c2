/** Liquid as block templates get it: values are escaped once, and what is empty is false. */
import { decodeHTML } from 'entities';
import {
	CaptureTag,
	defaultOperators,
	Drop,
	filters,
	IfTag,
	toValue,
	UnlessTag,
	type Context,
	type Liquid,
	type LiquidOptions,
	type Template,
	type Value,
} from 'liquidjs';
import { escapeAttribute } from '../compiler/html/escape';
import { createLiquid } from '../templating/sandbox';

const LIMITS = { renderLimit: 1000, memoryLimit: 1e7 };

/** While a template runs, each merge tag is one private-use character, which no filter can cut or alter. */
export const FIRST_STAND_IN = 0xf0000;
export const STAND_IN = /[\u{f0000}-\u{ffffd}]/gu;

type Filter = ( this: unknown, ...args: unknown[] ) => unknown;

/** Text that is HTML already, and is not escaped again. */
export class Markup extends Drop {
	private readonly html: string;

	constructor( html: string ) {
		super();
		this.html = html;
	}

	get size(): number {
		return plainText( this ).length;
	}

	override valueOf(): string {
		return this.html;
	}
}

const textOf = ( value: unknown ): string =>
	Array.isArray( value ) ? value.map( textOf ).join( '' ) : String( toValue( value ) ?? '' );

// A brace too, even a percent-encoded one, so that only the template can start a merge tag.
const escapeOnce = ( value: unknown ) =>
	value instanceof Markup
		? value.valueOf()
		: escapeAttribute( textOf( value ) ).replace( /['{]|%(?=7B)/gi, ( found ) => `&#${ found.charCodeAt( 0 ) };` );

const plainText = ( value: unknown ) =>
	value instanceof Markup ? decodeHTML( value.valueOf().replace( /<[^<>]*>/g, '' ) ) : textOf( value );

/** Given markup, these filters give markup. Any other is given its text, so that nothing is escaped twice. */
const KEEPS_MARKUP = /^(?:[lr]?strip|strip_newlines|append|prepend|(?:replace|remove)(?:_first|_last)?)$/;

function forMarkup( filter: Filter, keepsMarkup: boolean ): Filter {
	return function ( ...args ) {
		if ( ! args.some( ( arg ) => arg instanceof Markup ) ) {
			return filter.apply( this, args );
		}
		return keepsMarkup
			? new Markup( String( filter.apply( this, args.map( escapeOnce ) ) ) )
			: filter.apply(
					this,
					args.map( ( arg ) => ( arg instanceof Markup ? plainText( arg ) : arg ) )
				);
	};
}

function truthOf( given: unknown ): boolean {
	const value = toValue( given );
	return Array.isArray( value ) ? value.length > 0 : ! [ false, null, undefined, '' ].includes( value );
}

function testForEmpty( branches: { value: Value }[] ): void {
	for ( const { value } of branches ) {
		const evaluate = value.value.bind( value );
		value.value = function* ( ...args ): Generator< unknown, boolean, unknown > {
			return truthOf( yield evaluate( ...args ) );
		};
	}
}

class If extends IfTag {
	constructor( ...args: ConstructorParameters< typeof IfTag > ) {
		super( ...args );
		testForEmpty( this.branches );
	}
}

class Unless extends UnlessTag {
	constructor( ...args: ConstructorParameters< typeof UnlessTag > ) {
		super( ...args );
		testForEmpty( this.branches );
	}
}

class Capture extends CaptureTag {
	override *render( context: Context ): Generator< unknown, void, string > {
		yield* super.render( context );
		const scope = context.bottom() as Record< string, unknown >;
		scope[ this.variable ] = new Markup( String( scope[ this.variable ] ) );
	}
}

export function createEngine( options?: LiquidOptions ): Liquid {
	const liquid = createLiquid( {
		...options,
		...LIMITS,
		outputEscape: escapeOnce,
		operators: {
			...defaultOperators,
			and: ( left: unknown, right: unknown ) => truthOf( left ) && truthOf( right ),
			not: ( value: unknown ) => ! truthOf( value ),
			or: ( left: unknown, right: unknown ) => truthOf( left ) || truthOf( right ),
		},
	} );
	// It would print a value unescaped.
	delete liquid.tags.echo;
	liquid.registerTag( 'if', If );
	liquid.registerTag( 'unless', Unless );
	liquid.registerTag( 'capture', Capture );

	for ( const [ name, filter ] of Object.entries( liquid.filters ) ) {
		if ( typeof filter === 'function' ) {
			liquid.registerFilter( name, forMarkup( filter as Filter, KEEPS_MARKUP.test( name ) ) );
		}
	}
	for ( const name of [ 'escape', 'escape_once', 'xml_escape' ] ) {
		liquid.registerFilter( name, ( value: unknown ) => new Markup( escapeOnce( value ) ) );
	}
	liquid.registerFilter(
		'newline_to_br',
		( value: unknown ) => new Markup( escapeOnce( value ).replace( /\r?\n/g, '<br>' ) )
	);
	liquid.registerFilter( 'default', function ( value: unknown, ...args: unknown[] ) {
		return value instanceof Markup && truthOf( value )
			? value
			: ( filters.default as Filter ).call( this, value, ...args );
	} );
	// A merge tag's value is encoded when it is sent.
	liquid.registerFilter( 'url_encode', function ( value: unknown ) {
		const pieces = plainText( value ).split( new RegExp( `(${ STAND_IN.source })`, 'u' ) );
		return pieces
			.map( ( piece, index ) => ( index % 2 ? piece : ( filters.url_encode as Filter ).call( this, piece ) ) )
			.join( '' );
	} );
	return liquid;
}

let engine: Liquid | undefined;
const parsed = new Map< string, Template[] >();

export function renderTemplate( template: string, values: object ): string {
	engine ??= createEngine();
	const known = parsed.get( template ) ?? engine.parse( template );
	parsed.set( template, known );
	return engine.renderSync( known, values );
}
