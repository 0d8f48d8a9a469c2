import { store as blockEditorStore } from '@wordpress/block-editor';
import { parse } from '@wordpress/blocks';
import { Button, DropdownMenu, Spinner } from '@wordpress/components';
import { dispatch, select } from '@wordpress/data';
import { useCallback, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import { END_BLOCK } from '../../compiler/template/types';
import { compileDraft } from '../gallery/requests';
import { canWrite } from '../permissions/can';
import { EmailFrame } from '../preview/email-frame';
import { useDesign, useEmailSettings } from '../store/hooks';
import { getHost } from '../store/host';
import { useRequest } from '../use-request';
import { referenceTo, type Module } from './library';
import { modulesStore } from './store';

/** After the selected block, or the nearest one around it that the module can stand beside. */
function insert( { id, markup, isSynced }: Module ): void {
	const editor = select( blockEditorStore );
	const blocks = parse( isSynced ? referenceTo( id ) : markup );
	const selected = editor.getSelectedBlockClientIds().at( -1 );
	const parentOf = ( clientId: string ) => editor.getBlockRootClientId( clientId ) ?? '';
	const after = ( selected ? [ ...editor.getBlockParents( selected ), selected ] : [] ).findLast( ( clientId ) =>
		blocks.every( ( { name } ) => editor.canInsertBlockType( name, parentOf( clientId ) ) )
	);
	const end = editor.getBlocks().filter( ( { name } ) => name !== END_BLOCK ).length;
	const index = after ? editor.getBlockIndex( after ) + 1 : end;
	const parent = after ? parentOf( after ) : '';
	dispatch( blockEditorStore ).insertBlocks( blocks, parent ? index : Math.min( index, end ), parent );
}

export function ModuleCard( { module }: { module: Module } ) {
	const { show } = dispatch( modulesStore );
	const type = {
		STRIPE: __( 'Stripe', 'broadsheet' ),
		STRUCTURE: __( 'Structure', 'broadsheet' ),
		CONTAINER: __( 'Container', 'broadsheet' ),
	}[ module.type ];
	const actions = [
		{ title: __( 'Edit its blocks', 'broadsheet' ), onClick: () => getHost().editModule?.( module.id ) },
		{ title: __( 'Details and use', 'broadsheet' ), onClick: () => show( { name: 'details', module } ) },
		{ title: __( 'Delete', 'broadsheet' ), onClick: () => show( { name: 'delete', module } ) },
	];
	return (
		<li className="broadsheet-module">
			<Thumbnail module={ module } />
			<div className="broadsheet-module__about">
				<div>
					<strong dir="auto">{ module.name }</strong>
					<span>
						{ [ type, module.category, module.isSynced && __( 'Synced', 'broadsheet' ) ]
							.filter( Boolean )
							.join( ' · ' ) }
					</span>
				</div>
				{ canWrite( 'content' ) && (
					<Button
						size="compact"
						variant="secondary"
						/* translators: %s: a module's name. */
						aria-label={ sprintf( __( 'Insert “%s”', 'broadsheet' ), module.name ) }
						onClick={ () => insert( module ) }
					>
						{ __( 'Insert', 'broadsheet' ) }
					</Button>
				) }
				{ module.isWritable && canWrite( 'modules' ) && (
					<DropdownMenu
						icon={ moreVertical }
						/* translators: %s: a module's name. */
						label={ sprintf( __( 'Actions for “%s”', 'broadsheet' ), module.name ) }
						toggleProps={ { size: 'small' } }
						controls={ actions }
					/>
				) }
			</div>
		</li>
	);
}

function Thumbnail( { module: { markup, name } }: { module: Module } ) {
	const [ current ] = useEmailSettings();
	const [ settings ] = useState( current );
	const { width } = useDesign();
	const { data, error } = useRequest(
		useCallback(
			() => compileDraft( async () => ( { content: markup, settings } ), settings ),
			[ markup, settings ]
		)
	);
	return (
		<div className="broadsheet-module__picture">
			{ data ? (
				<EmailFrame isThumbnail html={ data.html } title={ name } width={ Math.max( width, 480 ) } />
			) : (
				<p>{ error ?? <Spinner /> }</p>
			) }
		</div>
	);
}
