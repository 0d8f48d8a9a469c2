/** What the email editor adds to every block: panels, a badge that says who is shown it, and add-ons' behaviour. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useCallback } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import type { JsonObject } from '../../compiler/json';
import { END_BLOCK, START_BLOCK } from '../../compiler/template/types';
import { REPEAT_BLOCK } from '../../templating/rules';
import { ConditionPanel } from '../conditions/panel';
import { displayInWords } from '../conditions/words';
import { AttributeTagsPanel } from '../tags/attribute-panel';
import { acceptTagsInLinkFields, withTagsInLinks } from '../tags/links';
import { applyBehavioursToTypes } from './behaviour/registry';
import { watchBlocks } from './behaviour/watch';
import { withBehaviour } from './behaviour/with-behaviour';
import { DARK_IMAGE_BLOCKS, DarkImagePanel } from './dark-image';
import { hideRestrictedBlocks } from './offered';
import { VisibilityPanel, visibilityInWords } from './visibility';

type EditProps = BlockEditProps< JsonObject >;
type WrapperProps = { clientId: string; name: string; attributes: JsonObject; wrapperProps?: JsonObject };

const withPanels = ( BlockEdit: ComponentType< EditProps > ) =>
	function WithPanels( props: EditProps ) {
		const { setAttributes: original } = props;
		// Since WordPress 6.9, the changes can also be a function.
		const setAttributes = useCallback(
			( changes: JsonObject ) => original( typeof changes === 'function' ? changes : withTagsInLinks( changes ) ),
			[ original ]
		);
		return (
			<>
				<BlockEdit { ...props } setAttributes={ setAttributes } />
				{ props.isSelected && props.name !== START_BLOCK && props.name !== END_BLOCK && (
					<>
						{ DARK_IMAGE_BLOCKS.includes( props.name ) && <DarkImagePanel { ...props } /> }
						<AttributeTagsPanel { ...props } />
						<ConditionPanel { ...props } />
						<VisibilityPanel { ...props } />
					</>
				) }
			</>
		);
	};

const withBadge = ( Block: ComponentType< WrapperProps > ) =>
	function WithBadge( props: WrapperProps ) {
		const { clientId, name, attributes } = props;
		const hasWords = attributes.metadata !== undefined || name === REPEAT_BLOCK;
		// A plain block subscribes to nothing, so typing in a long email stays quick.
		const display = useSelect(
			( select ) => hasWords && displayInWords( clientId, select( blockEditorStore ) ),
			[ hasWords, clientId ]
		);
		const badge = [ display, visibilityInWords( attributes ) ].filter( Boolean ).join( ' · ' );
		return (
			<Block
				{ ...props }
				wrapperProps={ badge ? { ...props.wrapperProps, 'data-broadsheet-badge': badge } : props.wrapperProps }
			/>
		);
	};

export function extendEveryBlock(): void {
	acceptTagsInLinkFields();
	addFilter( 'editor.BlockEdit', 'broadsheet/panels', withPanels );
	addFilter( 'editor.BlockListBlock', 'broadsheet/badge', withBadge );
	addFilter( 'editor.BlockEdit', 'broadsheet/behaviour', withBehaviour );
	applyBehavioursToTypes();
	hideRestrictedBlocks();
	watchBlocks();
}
