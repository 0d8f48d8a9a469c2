import { BlockControls, store as blockEditorStore } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { select, useRegistry } from '@wordpress/data';
import { useState } from '@wordpress/element';
import type { ComponentProps } from 'react';
import type { ContextAction } from '../../../public';
import { notify } from '../notify';
import { commit } from './commit';
import { createDraft } from './draft';
import { failureOf } from './hooks';
import { snapshot } from './view';

type Icon = ComponentProps< typeof ToolbarButton >[ 'icon' ];

export function ContextActions( { clientId, actions }: { clientId: string; actions: readonly ContextAction[] } ) {
	const registry = useRegistry();
	const [ running, setRunning ] = useState< ContextAction >();

	// An action is the user's own change, so hooks follow it.
	const run = async ( action: ContextAction ) => {
		const editor = select( blockEditorStore );
		const block = editor.getBlock( clientId );
		if ( ! block ) {
			return;
		}
		const { document, applyTo } = createDraft( editor.getBlocks() );
		setRunning( action );
		try {
			await action.onClick( snapshot( block ), document );
			const blocks = applyTo( editor.getBlocks() );
			if ( blocks !== editor.getBlocks() ) {
				registry.batch( () => commit( blocks, { isNew: true } ) );
			}
		} catch ( error ) {
			notify( failureOf( block.name, action.label ), error );
		} finally {
			setRunning( undefined );
		}
	};

	return (
		<BlockControls group="other">
			{ actions.map( ( action, index ) => (
				<ToolbarButton
					key={ index }
					icon={ action.icon as Icon }
					label={ action.icon ? action.label : undefined }
					isBusy={ running === action }
					onClick={ () => running || run( action ) }
				>
					{ action.icon ? undefined : action.label }
				</ToolbarButton>
			) ) }
		</BlockControls>
	);
}
