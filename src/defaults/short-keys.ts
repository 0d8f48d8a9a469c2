/** Turns the short keys, such as button.backgroundColor, into WordPress's blocks and attributes. */
import { SIDES } from '../compiler/design/frame';
import { merge, type JsonObject } from '../compiler/json';
import type { BlockDefaults } from '../public';
import { color, eachKey, listOf, object, oneOf, text, wholeNumber, type Check } from './check';

type Fields = Record< string, Check< JsonObject > >;
type ShortKey = Exclude< keyof BlockDefaults, `${ string }/${ string }` >;

/** Puts the checked value at a path such as "style.color.text". */
const to =
	( target: string, check: Check< unknown > ): Check< JsonObject > =>
	( value, path ) =>
		target.split( '.' ).reduceRight( ( inner, key ) => ( { [ key ]: inner } ), check( value, path ) ) as JsonObject;

const group =
	( fields: Fields ): Check< JsonObject > =>
	( value, path ) =>
		merge( ...eachKey( fields, value, path ) );

const block = ( name: string, fields: Fields ) => to( name, group( fields ) );

const pixels: Check< string > = ( value, path ) => `${ wholeNumber( 0, 10_000 )( value, path ) }px`;
const sides = ( names: string[] ) =>
	group( Object.fromEntries( names.map( ( side ) => [ side, to( side, pixels ) ] ) ) );
const align = oneOf( 'left', 'center', 'right' );

/** The block is the paragraph or heading already. */
const richText: Check< string > = ( value, path ) =>
	text( value, path )
		.replace( /^\s*<p>([^]*)<\/p>\s*$/, '$1' )
		.replace( /<\/p>\s*<p>/g, '<br>' );

const margin = to( 'style.spacing.margin', sides( [ 'top', 'bottom' ] ) );
const spacing = {
	padding: to( 'style.spacing.padding', sides( SIDES ) ),
	margin: to( 'style.spacing.margin', sides( SIDES ) ),
};
const styles = group( { ...spacing, backgroundColor: to( 'style.color.background', color ) } );
const spaceAround = group( { padding: margin, margin } );

const font = {
	fontSize: to( 'style.typography.fontSize', pixels ),
	fontFamily: to( 'style.typography.fontFamily', text ),
};
const lettering = {
	...font,
	styles,
	color: to( 'style.color.text', color ),
	textAlign: to( 'style.typography.textAlign', align ),
};

const menuItem: Check< JsonObject > = ( value, path ) => {
	const item = object( value, path );
	return { label: text( item.text, `${ path }.text` ), url: text( item.url, `${ path }.url` ) };
};
const tableCell: Check< JsonObject > = ( value, path ) => ( {
	content: text( object( value, path ).content, `${ path }.content` ),
	tag: 'td',
} );
const tableRow: Check< JsonObject > = ( value, path ) => ( {
	cells: listOf( tableCell )( object( value, path ).cells, `${ path }.cells` ),
} );

const inButton = ( target: string, check: Check< unknown > ) => to( `core/button.${ target }`, check );

/** Each gives attributes by block name. */
export const SHORT_KEYS: Record< ShortKey, Check< JsonObject > > = {
	title: block( 'core/heading', {
		...lettering,
		content: to( 'content', richText ),
		level: to( 'level', wholeNumber( 1, 6 ) ),
	} ),
	paragraph: block( 'core/paragraph', { ...lettering, content: to( 'content', richText ) } ),
	image: block( 'core/image', {
		styles: group( spacing ),
		src: to( 'url', text ),
		alt: to( 'alt', text ),
		width: to( 'width', pixels ),
		align: to( 'align', align ),
		linkUrl: to( 'href', text ),
	} ),
	button: group( {
		// What is around a button belongs to the row that holds it.
		styles: to( 'core/buttons', styles ),
		text: inButton( 'text', text ),
		url: inButton( 'url', text ),
		backgroundColor: inButton( 'style.color.background', color ),
		textColor: inButton( 'style.color.text', color ),
		borderRadius: inButton( 'style.border.radius', pixels ),
		buttonPadding: inButton( 'style.spacing.padding', sides( SIDES ) ),
		fontSize: to( 'core/button', font.fontSize ),
		fontFamily: to( 'core/button', font.fontFamily ),
	} ),
	divider: block( 'core/separator', {
		styles: spaceAround,
		color: to( 'style.color.background', color ),
		thickness: to( 'style.dimensions.minHeight', pixels ),
	} ),
	section: block( 'core/group', { styles } ),
	video: block( 'core/video', { styles: spaceAround, url: to( 'src', text ), thumbnailUrl: to( 'poster', text ) } ),
	social: block( 'core/social-links', { styles, align: to( 'layout', flexRow ) } ),
	spacer: block( 'core/spacer', { styles: spaceAround, height: to( 'height', pixels ) } ),
	html: block( 'core/html', { content: to( 'content', text ) } ),
	menu: block( 'broadsheet/menu', {
		...lettering,
		items: to( 'items', listOf( menuItem ) ),
		separator: to( 'separator', text ),
	} ),
	table: block( 'core/table', { ...font, styles, color: lettering.color, rows: to( 'body', listOf( tableRow ) ) } ),
};

function flexRow( value: unknown, path: string ): JsonObject {
	return { type: 'flex', justifyContent: align( value, path ) };
}
