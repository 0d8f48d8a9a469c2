import { renderContents } from '../render/contents';
import type { Renderer } from '../render/context';
import { ownHtml } from '../render/own-html';

export const html: Renderer = ( block, context ) => {
	if ( block.innerBlocks.length > 0 ) {
		context.warn( 'wrapper-dropped' );
		return renderContents( block, context );
	}
	return ownHtml( block, context );
};
