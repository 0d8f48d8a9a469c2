import { NO_FRAME } from '../design/frame';
import { toWidth } from '../design/length';
import { toAlign } from '../design/text-style';
import { pickString } from '../json';
import { framed } from '../render/build';
import type { Renderer } from '../render/context';
import { readLook } from '../render/look';
import { darkSource, picture } from '../render/pictures';

const DEFAULT_WIDTH = 120;

export const siteLogo: Renderer = ( block, context ) => {
	const { attributes } = block;
	const { identity } = context.resolved;
	const href = attributes.isLink === false ? undefined : context.site?.url;
	const logo =
		identity?.logo && picture( { ...identity.logo, alt: identity.logo.alt || identity.name }, href, context );
	if ( ! logo ) {
		context.warn( identity ? 'nothing-to-show' : 'needs-site' );
		return [];
	}

	const isRound = pickString( attributes, 'className' )?.includes( 'is-style-rounded' );
	const look = readLook( block, context, isRound ? { border: { radius: '50%' } } : {} );
	const { padding, border, radius } = look.frame;
	return framed( { ...look, frame: { ...NO_FRAME, padding } }, [
		{
			...logo,
			darkSrc: darkSource( block, context ),
			width: toWidth( attributes.width ) ?? {
				pixels: Math.min( DEFAULT_WIDTH, logo.natural?.width ?? DEFAULT_WIDTH ),
			},
			align: toAlign( attributes.align ) ?? logo.align,
			frame: { ...NO_FRAME, border, radius },
		},
	] );
};
