/** A theme's template mixes two times. A tag that reads only names which the compiler lacks is a merge tag, left for sending. */
import { __, sprintf } from '@wordpress/i18n';

const TAG = /\{%-?\s*(raw|comment)\s*-?%\}[^]*?\{%-?\s*end\1\s*-?%\}|\{\{-?([^]*?)-?\}\}|\{%-?\s*(\w+)([^]*?)-?%\}/g;
const STRING = /"[^"]*"|'[^']*'/g;
const NAME = /(?<![\w.-]|\|\s*)[a-z_][\w-]*(?![\w-]|\s*:)/gi;
const KEYWORD = /^(?:and|or|not|contains|in|reversed|true|false|nil|null|blank|empty)$/;
const SEND_TIME_PATH = /"[^"]*"|'[^']*'|(?<![\w.-])((?:recipient|links|site|email)(?:\.\w+)+)/g;
const DECLARED =
	/\{%-?\s*(?:assign|capture|increment|decrement)\s+([\w-]+)|\{%-?\s*(?:render|include|layout)\s([^]*?)%\}/g;

/** The names that templates assign, or pass to a partial. */
export function declaredNames( templates: string[] ): string[] {
	return templates
		.flatMap( ( template ) => [ ...template.matchAll( DECLARED ) ] )
		.flatMap( ( [ , name, passed ] ) => name ?? passed?.match( /[\w-]+(?=\s*:)|(?<=\bas\s+)[\w-]+/g ) ?? [] );
}

const namesIn = ( expression: string ) =>
	( expression.replace( STRING, '""' ).match( NAME ) ?? [] ).filter( ( name ) => ! KEYWORD.test( name ) );

/** Puts each merge tag behind what `hide` gives. */
export function hideMergeTags( template: string, known: string[], hide: ( source: string ) => string ): string {
	const open: { isLater: boolean; names: string[] }[] = [];
	const isKnown = ( name: string ) =>
		open.findLast( ( { names } ) => names.includes( name ) )?.isLater === false || known.includes( name );
	const isLater = ( expression: string ) => {
		const names = namesIn( expression );
		return names.length > 0 && ! names.some( isKnown );
	};
	const withValues = ( tag: string ) =>
		tag.replace( SEND_TIME_PATH, ( found, path?: string ) =>
			path ? `"${ hide( `{{ ${ path } }}` ) }"` : found
		);
	const asLogic = ( tag: string, later = false ) => {
		if ( ! later && withValues( tag ) !== tag ) {
			throw new Error(
				sprintf(
					/* translators: %s: a Liquid tag. */
					__(
						'%s mixes merge tags with the theme’s values. Give each a condition of its own.',
						'broadsheet'
					),
					tag
				)
			);
		}
		return later ? hide( tag ) : tag;
	};

	return template.replace( TAG, ( tag, literal?: string, output?: string, name = '', rest = '' ) => {
		if ( literal ) {
			return tag;
		}
		if ( output !== undefined ) {
			return isLater( output ) ? hide( tag ) : withValues( tag );
		}
		if ( /^(?:if|unless|case|for|tablerow)$/.test( name ) ) {
			const [ , item, expression = rest ] = /^\s*([\w-]+)\s+in\s([^]*)/.exec( rest ) ?? [];
			open.push( { isLater: isLater( expression ), names: item ? [ item, 'forloop', 'tablerowloop' ] : [] } );
			return asLogic( tag, open.at( -1 )?.isLater );
		}
		if ( /^end(?:if|unless|case|for|tablerow)$/.test( name ) ) {
			return asLogic( tag, open.pop()?.isLater );
		}
		return /^(?:elsif|else|when)$/.test( name ) ? asLogic( tag, open.at( -1 )?.isLater ) : withValues( tag );
	} );
}
