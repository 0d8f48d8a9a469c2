/** A block whose renderer is an add-on's script. */
import type { Email, EmailRenderer } from '../../public';
import { withoutMaskCharacters } from '../../templating/masks';
import { toHex } from '../design/color';
import { literal } from '../design/presets';
import { pick, type JsonObject } from '../json';
import { CompileError } from '../problems';
import { framed, stack } from '../render/build';
import type { RenderContext, Renderer } from '../render/context';
import { elementStyle, elementText, readLook } from '../render/look';
import { contentHelpers } from './content-helpers';
import { Facade } from './facade';
import { layoutHelpers } from './layout-helpers';
import { draw, piece } from './pieces';

const PRESET_ATTRIBUTE = /^(?:(?:text|background|border)Color|gradient|font(?:Size|Family))$/;

export const scriptedBlock =
	( render: EmailRenderer | undefined ): Renderer =>
	( block, context ) => {
		if ( ! render ) {
			throw new CompileError( { code: 'missing-renderer', block: block.name } );
		}
		const facade = new Facade( context );
		const shown = facade.show( block );
		const look = readLook( { ...block, attributes: supportsIn( shown.attributes ) }, context );
		const email: Email = {
			...describe( look.inner ),
			...contentHelpers( block.name, context ),
			...layoutHelpers( block ),
			innerBlocks: ( blocks = shown.innerBlocks ) =>
				piece( ( place ) =>
					[ blocks ].flat().flatMap( ( inner ) => place.render( facade.place( inner, block ), place ) )
				),
			warn: ( message ) => context.warn( 'renderer-warning', withoutMaskCharacters( String( message ) ) ),
		};

		const nodes = draw( render( shown, email ), look.inner );
		facade.checkInnerBlocks( block );
		return framed( look, nodes.length > 1 ? [ stack( nodes, look.gap ) ] : nodes );
	};

/** A block's own "backgroundColor" may hold a colour for its renderer, where WordPress's holds a preset's name. */
function supportsIn( attributes: JsonObject ): JsonObject {
	return Object.fromEntries(
		Object.entries( attributes ).filter(
			( [ key, value ] ) => ! PRESET_ATTRIBUTE.test( key ) || /^[\w-]+$/.test( String( value ) )
		)
	);
}

function describe( context: RenderContext ): Pick< Email, 'colors' | 'fonts' | 'language' | 'direction' > {
	const { design, text, background } = context;
	const heading = elementText( context, 'heading' );
	const button = pick( elementStyle( context, 'button' ), 'color', 'background' );
	return {
		colors: {
			text: text.color,
			background,
			heading: heading.color,
			link: elementText( context, 'link' ).color,
			button: toHex( literal( button, design.presets ), background ) ?? text.color,
			buttonText: elementText( context, 'button' ).color,
		},
		fonts: { body: text.fontFamily, heading: heading.fontFamily },
		language: design.language,
		direction: design.direction,
	};
}
