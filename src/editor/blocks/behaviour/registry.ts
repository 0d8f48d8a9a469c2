import type { BlockType } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { __, sprintf } from '@wordpress/i18n';
import { defined, merge, pick, pickString } from '../../../compiler/json';
import { eachKey, listOf, oneOf, refuse, type Check } from '../../../defaults/check';
import type { BlockBehaviour } from '../../../public';
import { REPEAT_BLOCK } from '../../../templating/rules';
import { attempt } from '../notify';
import { announceSetup } from '../setup-changes';

/** As a block's parent, WordPress takes this for the top of the document. */
export const TOP_LEVEL = 'core/post-content';

/** By block name. */
export const behaviours = new Map< string, BlockBehaviour >();

const flag: Check< unknown > = ( value, path ) =>
	typeof value === 'boolean' || refuse( path, __( 'true or false', 'broadsheet' ) );
const callback: Check< unknown > = ( value, path ) =>
	typeof value === 'function' || refuse( path, __( 'a function', 'broadsheet' ) );

const CHECKS: Record< keyof BlockBehaviour, Check< unknown > > = {
	type: oneOf( 'block', 'container', 'structure' ),
	isEnabled: ( value, path ) => typeof value === 'function' || flag( value, path ),
	quickAdd: flag,
	canBeSavedAsModule: flag,
	canMove: flag,
	canRemove: flag,
	allowInnerBlocksSelection: flag,
	allowInnerBlocksDND: flag,
	contextActions: listOf( ( action, path ) => [
		pickString( action, 'label' ) ?? refuse( `${ path }.label`, __( 'text', 'broadsheet' ) ),
		callback( pick( action, 'onClick' ), `${ path }.onClick` ),
	] ),
	onDocumentInit: callback,
	onCreated: callback,
	onCopy: callback,
	onSelect: callback,
	onDelete: callback,
	onDocumentChanged: callback,
};

export function addBehaviour( name: string, given: unknown ): boolean {
	/* translators: %s: a block's name. */
	return attempt( sprintf( __( 'The behaviour of “%s” was skipped.', 'broadsheet' ), String( name ) ), () => {
		if ( ! /^[a-z][a-z0-9-]*\/[a-z][a-z0-9-]*$/.test( name ) ) {
			refuse( 'name', __( 'a block’s name, such as my-plugin/my-block', 'broadsheet' ) );
		}
		eachKey( CHECKS, given, 'behaviour' );
		behaviours.set( name, { ...behaviours.get( name ), ...defined( given as BlockBehaviour ) } );
		announceSetup( { changesTypes: true } );
	} );
}

export function namesWhere( test: ( behaviour: BlockBehaviour ) => unknown ): string[] {
	return [ ...behaviours ].filter( ( [ , behaviour ] ) => test( behaviour ) ).map( ( [ name ] ) => name );
}

/** Says a behaviour in WordPress's own terms. What the block's type declares itself is kept. */
function withBehaviour( blockType: BlockType, behaviour: BlockBehaviour ): BlockType {
	const { type, canMove = true, canRemove = true, canBeSavedAsModule = type && false } = behaviour;
	const containers = [ ...namesWhere( ( other ) => other.type === 'container' ), 'core/group' ];
	const nesting = {
		block: { allowedBlocks: [] },
		container: {},
		structure: { allowedBlocks: containers, parent: [ TOP_LEVEL, 'core/group', REPEAT_BLOCK ] },
	}[ type ?? 'container' ];
	const lock = {
		type: 'object',
		default: defined( { move: ! canMove || undefined, remove: ! canRemove || undefined } ),
	};
	const locking = canMove && canRemove ? {} : { attributes: { lock }, supports: { lock: false } };
	const { attributes = {}, supports = {}, parent, allowedBlocks } = blockType;
	return {
		...blockType,
		...nesting,
		...defined( { parent: parent ?? undefined, allowedBlocks: allowedBlocks ?? undefined } ),
		attributes: { ...attributes, ...locking.attributes },
		supports: merge( supports, { reusable: canBeSavedAsModule }, locking.supports ?? {} ),
	};
}

export function applyBehavioursToTypes(): void {
	addFilter(
		'blocks.registerBlockType',
		'broadsheet/behaviour',
		// Deprecated forms too, or a block saved in one would open without its lock.
		( type: BlockType, name: string ) => {
			const behaviour = behaviours.get( name );
			return behaviour ? withBehaviour( type, behaviour ) : type;
		},
		110
	);
}
