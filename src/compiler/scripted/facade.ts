import { __ } from '@wordpress/i18n';
import type { EmailBlock } from '../../public';
import { own, pickObject, pickString, type JsonObject } from '../json';
import type { Block } from '../parse';
import type { RenderContext } from '../render/context';
import { hiddenOn } from '../render/placement';
import { readAttributes } from './attributes';

const isConditional = ( block: Block ) => Boolean( block.guard ?? hiddenOn( block ) );

/** Shows blocks to a renderer, and keeps track of what it does with the inner ones. */
export class Facade {
	private readonly context: RenderContext;
	private readonly blocks = new Map< EmailBlock, Block >();
	private readonly read = new Set< Block >();
	private readonly placed = new Set< Block >();

	constructor( context: RenderContext ) {
		this.context = context;
	}

	/** From the block as it was typed. The helpers find the merge tags, so no mask reaches an add-on. */
	show( block: Block ): EmailBlock {
		const html = pickString( block.raw, 'innerHTML' )?.trim() ?? '';
		const schemas = own( this.context.resolved.renderers, block.name )?.attributes ?? {};
		const innerBlocks = block.innerBlocks.map( ( inner ) => this.show( inner ) );
		const reading = < T >( value: T ) => {
			this.read.add( block );
			return value;
		};
		let attributes: JsonObject | undefined;
		const shown: EmailBlock = {
			name: block.name,
			get attributes() {
				return reading( ( attributes ??= readAttributes( schemas, pickObject( block.raw, 'attrs' ), html ) ) );
			},
			get html() {
				return reading( html );
			},
			get innerBlocks() {
				return reading( innerBlocks );
			},
		};
		this.blocks.set( shown, block );
		return shown;
	}

	/** Rendering uses up a block's saved HTML, so each has one place. */
	place( shown: EmailBlock, owner: Block ): Block {
		const block = this.blocks.get( shown );
		if ( ! block || block === owner || this.placed.has( block ) ) {
			throw new Error( __( 'email.innerBlocks() takes the block’s own inner blocks, each once.', 'broadsheet' ) );
		}
		this.placed.add( block );
		return block;
	}

	/** No inner block may vanish unseen, nor be shown without its condition. */
	checkInnerBlocks( { innerBlocks }: Block ): void {
		for ( const inner of innerBlocks.filter( ( block ) => ! this.placed.has( block ) ) ) {
			if ( ! this.read.has( inner ) ) {
				this.context.warn( 'inner-blocks-unplaced' );
			} else if ( isConditional( inner ) ) {
				throw new Error(
					__( 'It draws its inner blocks itself, so they cannot have display conditions.', 'broadsheet' )
				);
			} else {
				this.checkInnerBlocks( inner );
			}
		}
	}
}
