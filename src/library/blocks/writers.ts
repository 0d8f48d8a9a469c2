/** Each type's markup as WordPress 6.6 saves it. Later versions read that through their deprecations. */
import { tag } from '../../compiler/html/escape';
import { defined, pickList, pickObject, pickString, type JsonObject } from '../../compiler/json';
import { listOf } from '../../defaults/check';
import { checkBlock } from '../markup';
import type { Block } from '../types';
import { classes, colorClasses, container, css, toBlock } from './save';
import { socialLinks } from './social';
import type { BlockType } from './values';

interface Writer {
	/** The blocks that the type's short keys give attributes to. */
	names: string[];
	/** Its values that are no short keys. */
	contents?: string[];
	write: ( attributes: JsonObject[], values: JsonObject ) => Block;
}

const single = ( name: string, write: ( attributes: JsonObject, name: string ) => Block ): Writer => ( {
	names: [ name ],
	write: ( [ attributes = {} ] ) => write( attributes, name ),
} );

const string = ( value: unknown ) => ( typeof value === 'string' ? value : undefined );

/** Before WordPress 7, text alignment was an attribute. */
function withAlignAs( key: string, { style, ...others }: JsonObject ): JsonObject {
	const { typography, ...groups } = pickObject( style );
	const { textAlign, ...font } = pickObject( typography );
	const orNothing = ( values: JsonObject ) => ( Object.keys( values ).length > 0 ? values : undefined );
	return defined( {
		...others,
		[ key ]: textAlign,
		style: orNothing( defined( { ...groups, typography: orNothing( font ) } ) ),
	} );
}

function textBlock( name: string, element: string, alignKey: string, { content, ...given }: JsonObject ): Block {
	const attrs = withAlignAs( alignKey, given );
	const className = classes(
		name === 'core/heading' && 'wp-block-heading',
		attrs[ alignKey ] && `has-text-align-${ attrs[ alignKey ] }`,
		colorClasses( attrs )
	);
	return toBlock( name, attrs, tag( element, { class: className, style: css( attrs ) }, string( content ) ?? '' ) );
}

function image( { url, alt, href, ...attrs }: JsonObject, name: string ): Block {
	const { width, align } = attrs;
	const img = tag( 'img', { src: string( url ), alt: string( alt ) ?? '', style: width ? `width:${ width }` : '' } );
	const className = classes( 'wp-block-image', align && `align${ align }`, width && 'is-resized' );
	return toBlock(
		name,
		href ? { ...attrs, linkDestination: 'custom' } : attrs,
		tag(
			'figure',
			{ class: className, style: css( attrs ) },
			href ? tag( 'a', { href: string( href ) }, img ) : img
		)
	);
}

function button( { text, url, ...attrs }: JsonObject ): Block {
	const link = tag(
		'a',
		{
			class: classes( 'wp-block-button__link', colorClasses( attrs ), 'wp-element-button' ),
			href: string( url ),
			style: css( attrs, 'border', 'color', 'spacing' ),
		},
		string( text ) ?? ''
	);
	const hasSize = pickString( attrs, 'style', 'typography', 'fontSize' );
	const className = classes( 'wp-block-button', hasSize && 'has-custom-font-size' );
	return toBlock( 'core/button', attrs, tag( 'div', { class: className, style: css( attrs, 'typography' ) }, link ) );
}

function separator( attrs: JsonObject, name: string ): Block {
	const color = pickString( attrs, 'style', 'color', 'background' );
	const className = classes(
		'wp-block-separator has-alpha-channel-opacity',
		color && 'has-text-color has-background'
	);
	return toBlock(
		name,
		attrs,
		tag( 'hr', { class: className, style: css( attrs ) + ( color ? `;color:${ color }` : '' ) } )
	);
}

function video( { src, poster, ...attrs }: JsonObject, name: string ): Block {
	const player = src ? tag( 'video', { controls: '', poster: string( poster ), src: string( src ) }, '' ) : '';
	return toBlock( name, attrs, tag( 'figure', { class: 'wp-block-video', style: css( attrs ) }, player ) );
}

function spacer( attrs: JsonObject, name: string ): Block {
	const style = [ css( attrs ), `height:${ attrs.height ?? '100px' }` ].filter( Boolean ).join( ';' );
	return toBlock( name, attrs, tag( 'div', { style, 'aria-hidden': 'true', class: 'wp-block-spacer' }, '' ) );
}

function table( { body, ...attrs }: JsonObject, name: string ): Block {
	const toCell = ( cell: unknown ) => tag( 'td', {}, pickString( cell, 'content' ) ?? '' );
	const rows = pickList( body ).map( ( row ) => tag( 'tr', {}, pickList( row, 'cells' ).map( toCell ).join( '' ) ) );
	const grid = tag(
		'table',
		{ class: classes( colorClasses( attrs ), 'has-fixed-layout' ), style: css( attrs, 'color' ) },
		tag( 'tbody', {}, rows.join( '' ) )
	);
	const figure = tag( 'figure', { class: 'wp-block-table', style: css( attrs, 'spacing', 'typography' ) }, grid );
	return toBlock( name, attrs, rows.length > 0 ? figure : '' );
}

export const WRITERS: Record< BlockType, Writer > = {
	title: single( 'core/heading', ( attrs, name ) => textBlock( name, `h${ attrs.level ?? 2 }`, 'textAlign', attrs ) ),
	paragraph: single( 'core/paragraph', ( attrs, name ) => textBlock( name, 'p', 'align', attrs ) ),
	image: single( 'core/image', image ),
	button: {
		names: [ 'core/buttons', 'core/button' ],
		write: ( [ row = {}, own = {} ] ) => container( 'core/buttons', row, [ button( own ) ] ),
	},
	divider: single( 'core/separator', separator ),
	section: {
		names: [ 'core/group' ],
		contents: [ 'children' ],
		write: ( [ attrs = {} ], { children = [] } ) =>
			container( 'core/group', attrs, listOf( checkBlock )( children, 'section.children' ) ),
	},
	video: single( 'core/video', video ),
	social: {
		names: [ 'core/social-links' ],
		contents: [ 'icons', 'iconStyle' ],
		write: ( [ attrs = {} ], values ) => socialLinks( attrs, values ),
	},
	spacer: single( 'core/spacer', spacer ),
	html: single( 'core/html', ( { content }, name ) => toBlock( name, {}, string( content ) ) ),
	menu: single( 'broadsheet/menu', ( attrs, name ) => toBlock( name, withAlignAs( 'textAlign', attrs ) ) ),
	table: single( 'core/table', table ),
};
