/** The classes and styles that WordPress's save functions write. The editor calls a block with others invalid. */
import { tag, type Attributes } from '../../compiler/html/escape';
import { pick, pickObject, pickString, type JsonObject } from '../../compiler/json';
import type { Block } from '../types';

const PROPERTIES = {
	'border-radius': [ 'border', 'radius' ],
	color: [ 'color', 'text' ],
	'background-color': [ 'color', 'background' ],
	'min-height': [ 'dimensions', 'minHeight' ],
	'font-family': [ 'typography', 'fontFamily' ],
	'font-size': [ 'typography', 'fontSize' ],
};

/** The declarations for these groups of a block's "style", or for all. */
export function css( { style }: JsonObject, ...groups: string[] ): string {
	const isWanted = ( group = '' ) => groups.length === 0 || groups.includes( group );
	const single = Object.entries( PROPERTIES )
		.filter( ( [ , path ] ) => isWanted( path[ 0 ] ) && pick( style, ...path ) )
		.map( ( [ property, path ] ) => `${ property }:${ pick( style, ...path ) }` );
	const sides = ( isWanted( 'spacing' ) ? [ 'margin', 'padding' ] : [] ).flatMap( ( property ) =>
		Object.entries( pickObject( style, 'spacing', property ) ).map(
			( [ side, length ] ) => `${ property }-${ side }:${ length }`
		)
	);
	return [ ...single, ...sides ].join( ';' );
}

export const classes = ( ...names: unknown[] ) => names.filter( Boolean ).join( ' ' );

export const colorClasses = ( { style }: JsonObject ) =>
	classes(
		pickString( style, 'color', 'text' ) && 'has-text-color',
		pickString( style, 'color', 'background' ) && 'has-background'
	);

export const toBlock = ( blockName: string, attrs: JsonObject, html = '' ): Block => ( {
	blockName,
	attrs,
	innerBlocks: [],
	innerContent: html ? [ `\n${ html }\n` ] : [],
} );

export function container(
	blockName: string,
	attrs: JsonObject,
	children: readonly Block[],
	{ name = 'div', ...own }: Attributes & { name?: string } = {}
): Block {
	const start = tag( name, {
		class: classes( blockName.replace( 'core/', 'wp-block-' ), colorClasses( attrs ), attrs.className ),
		style: css( attrs ),
		...own,
	} );
	return {
		blockName,
		attrs,
		innerBlocks: [ ...children ],
		innerContent: [ `\n${ start }`, ...children.map( () => null ), `</${ name }>\n` ],
	};
}
