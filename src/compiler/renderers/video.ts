import type { Element } from 'domhandler';
import { CAPTION_GAP } from '../design/base-styles';
import { findTag } from '../html/dom';
import { escapeText } from '../html/escape';
import { linkUrl } from '../html/url';
import { own } from '../json';
import type { LayoutNode } from '../layout/nodes';
import { framed, link, stack, text } from '../render/build';
import { renderContents, take, withCaption } from '../render/contents';
import type { RenderContext, Renderer } from '../render/context';
import { readLook } from '../render/look';
import { picture } from '../render/pictures';
import type { Picture } from '../types';

const PLAY_SIGN = '►';

export const video: Renderer = ( block, context ) => {
	const player = take( findTag( block.saved, 'video' ) );
	const caption = take( findTag( block.saved, 'figcaption' ) );
	const nodes = withCaption( savedVideo( player, context ), caption, context );
	return framed( readLook( block, context ), [ ...nodes, ...renderContents( block, context ) ] );
};

export function savedVideo( player: Element | undefined, context: RenderContext ): LayoutNode[] {
	const href = player && linkUrl( player.attribs.src ?? findTag( player, 'source' )?.attribs.src, context );
	if ( ! player || ! href ) {
		context.warn( 'nothing-to-show' );
		return [];
	}
	const { poster, title } = player.attribs;
	const fileName = href.split( /[?#]/ )[ 0 ]?.split( '/' ).at( -1 );
	return linkedThumbnail(
		href,
		{ title: title || fileName, thumbnail: poster ? { url: poster } : undefined },
		true,
		context
	);
}

/** No email app plays media, so it is a picture and a title that both lead to it. */
export function linkedThumbnail(
	href: string,
	{ title, thumbnail }: { title?: string; thumbnail?: Picture },
	isVideo: boolean,
	context: RenderContext
): LayoutNode[] {
	const label = title || href.replace( /^https?:\/\/(?:www\.)?/, '' );
	const titleLink = text(
		'p',
		link( href, escapeText( isVideo ? `${ PLAY_SIGN }\u00a0${ label }` : label ), context ),
		context.text
	);
	const withButton = isVideo
		? own( context.resolved.videoCopies, linkUrl( thumbnail?.url, context ) ?? '' )
		: undefined;
	const image = thumbnail && picture( { ...thumbnail, url: withButton ?? thumbnail.url, alt: label }, href, context );
	if ( ! image ) {
		context.warn( 'no-thumbnail', href );
		return titleLink;
	}
	return [
		stack(
			[
				{
					...image,
					width: isVideo ? { percent: 100 } : undefined,
					needsPlayButton: isVideo && ! withButton,
					isRepeatedInText: true,
				},
				...titleLink,
			],
			CAPTION_GAP
		),
	];
}
