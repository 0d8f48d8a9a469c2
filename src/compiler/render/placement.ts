import { FULL_WIDTH_BLOCKS } from '../design/base-styles';
import { readSides } from '../design/frame';
import { toSpace } from '../design/length';
import { defined, merge, pick, pickObject } from '../json';
import type { Device, Placement } from '../layout/nodes';
import type { Block } from '../parse';
import type { RenderContext } from './context';

/** Our own setting, or the one that WordPress gives blocks outside an email. */
export function hiddenOn( { attributes }: Pick< Block, 'attributes' > ): Device | 'all' | undefined {
	const ours = pick( attributes, 'metadata', 'broadsheet', 'hiddenOn' );
	const visibility = pick( attributes, 'metadata', 'blockVisibility' );
	const onPhones = ours === 'phone' || pick( visibility, 'viewport', 'mobile' ) === false;
	const onDesktop = ours === 'desktop' || pick( visibility, 'viewport', 'desktop' ) === false;
	if ( visibility === false || ( onPhones && onDesktop ) ) {
		return 'all';
	}
	if ( onDesktop ) {
		return 'desktop';
	}
	return onPhones ? 'phone' : undefined;
}

export function readPlacement( block: Block, { design, text }: RenderContext, isTopLevel: boolean ): Placement {
	const style = merge(
		pickObject( design.blocks, block.name ),
		block.themed ?? {},
		pickObject( block.attributes, 'style' )
	);
	const [ top, , bottom ] = readSides( pick( style, 'spacing', 'margin' ), design.presets );
	const hidden = hiddenOn( block );
	const canBeFullWidth =
		isTopLevel && ( FULL_WIDTH_BLOCKS.includes( block.name ) || ! block.name.startsWith( 'core/' ) );
	return defined( {
		marginTop: toSpace( top, text.fontSize ),
		marginBottom: toSpace( bottom, text.fontSize ),
		guard: block.guard,
		hiddenOn: hidden === 'all' ? undefined : hidden,
		fullWidth: ( canBeFullWidth && block.attributes.align === 'full' ) || undefined,
	} );
}
