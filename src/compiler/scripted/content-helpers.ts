/** Each helper writes the core block of its kind, so that it has the same theme styles and the same cleaning. */
import { isTag } from 'domhandler';
import { decodeHTMLStrict } from 'entities';
import type { Alignment, Content, Email } from '../../public';
import { TagFinder } from '../../templating/find-tags';
import { hasLogic, withoutMaskCharacters } from '../../templating/masks';
import { splitFormatting } from '../../templating/split-formatting';
import { clamp } from '../design/length';
import { parseHtml } from '../html/dom';
import { escapeAttribute, escapeText, tag } from '../html/escape';
import { isObject, type JsonObject } from '../json';
import { realign } from '../render/arrange';
import type { RenderContext } from '../render/context';
import { button } from '../renderers/button';
import { heading } from '../renderers/heading';
import { html } from '../renderers/html';
import { image } from '../renderers/image';
import { paragraph } from '../renderers/paragraph';
import { table } from '../renderers/table';
import { piece } from './pieces';

type Helpers = Pick< Email, 'text' | 'html' | 'escape' | 'table' | 'button' | 'image' >;

const CORE = { button, heading, html, image, paragraph, table };

/** For users who may not post HTML, WordPress saves "&" in an attribute as an entity. */
const plain = ( value: unknown ) => withoutMaskCharacters( decodeHTMLStrict( String( value ?? '' ) ) );

export function contentHelpers( name: string, { design, tags }: RenderContext ): Helpers {
	const finder = new TagFinder( tags, name );
	const side = ( align?: Alignment ) =>
		align && ( { start: design.start, center: 'center', end: design.end } as const )[ align ];
	const masked = ( value: unknown ) => finder.inText( plain( value ) );
	const markup = ( value: unknown ) => finder.inHtml( withoutMaskCharacters( String( value ?? '' ) ) );
	const toHtml = ( content: Content ) =>
		isObject( content ) ? markup( content.html ) : escapeText( masked( content ) ).replace( /\r?\n/g, '<br>' );

	const asCore = ( kind: keyof typeof CORE, attributes: JsonObject, source: string, context: RenderContext ) => {
		const saved = parseHtml( [ source ], name );
		if ( hasLogic( source ) ) {
			finder.requirePairs( source );
			splitFormatting( saved, tags );
		}
		const root = saved.children.find( isTag ) ?? saved;
		const block = { name: `core/${ kind }`, attributes, saved, root, innerBlocks: [], raw: {} };
		return CORE[ kind ]( block, context );
	};

	return {
		escape: ( text ) => escapeAttribute( plain( text ) ).replaceAll( "'", '&#39;' ),

		html: ( source ) => piece( ( context ) => asCore( 'html', {}, markup( source ), context ) ),

		text: ( content, { level, color, fontSize, bold, align } = {} ) =>
			piece( ( context ) => {
				const fontWeight = bold === undefined ? undefined : String( bold ? 700 : 400 );
				const style = {
					color: { text: color },
					typography: { fontSize, fontWeight, textAlign: side( align ) },
				};
				const element = level ? `h${ clamp( Math.round( level ) || 2, 1, 6 ) }` : 'p';
				return asCore(
					level ? 'heading' : 'paragraph',
					{ style },
					tag( element, {}, toHtml( content ) ),
					context
				);
			} ),

		table: ( rows, { header, align = [], striped } = {} ) =>
			piece( ( context ) => {
				const row = ( cells: readonly Content[], element: string ) => {
					const cell = ( content: Content, index: number ) => {
						const to = side( align[ index ] );
						return tag( element, { class: to && `has-text-align-${ to }` }, toHtml( content ) );
					};
					return tag( 'tr', {}, cells.map( cell ).join( '' ) );
				};
				const head = header ? tag( 'thead', {}, row( header, 'th' ) ) : '';
				const body = tag( 'tbody', {}, rows.map( ( cells ) => row( cells, 'td' ) ).join( '' ) );
				const figure = tag(
					'figure',
					{ class: striped && 'is-style-stripes' },
					tag( 'table', {}, head + body )
				);
				return rows.length > 0 ? asCore( 'table', {}, figure, context ) : [];
			} ),

		button: ( label, href, { color, background, align } = {} ) =>
			piece( ( context ) => {
				const link = tag( 'a', { href: masked( href ) }, toHtml( label ) );
				const around = context.text.align === 'justify' ? design.start : context.text.align;
				return asCore( 'button', { style: { color: { text: color, background } } }, link, context ).map(
					( node ) => realign( node, side( align ) ?? around )
				);
			} ),

		image: ( src, { alt, href, width, align } = {} ) =>
			piece( ( context ) => {
				const img = tag( 'img', { src: masked( src ), alt: masked( alt ) } );
				const figure = tag( 'figure', {}, href ? tag( 'a', { href: masked( href ) }, img ) : img );
				return asCore( 'image', { width, align: side( align ) }, figure, context );
			} ),
	};
}
