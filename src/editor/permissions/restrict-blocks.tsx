/** Keeps the canvas to what the user may change. The site has locked the blocks in their places. */
import { store as blockEditorStore, useBlockProps } from '@wordpress/block-editor';
import { getBlockType, type BlockEditProps } from '@wordpress/blocks';
import { Disabled, Placeholder } from '@wordpress/components';
import { dispatch, select, useDispatch, useSelect } from '@wordpress/data';
import domReady from '@wordpress/dom-ready';
import { useEffect, useState } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { registerFormatType, unregisterFormatType } from '@wordpress/rich-text';
import type { ComponentType } from 'react';
import { config } from '../../client/config';
import { own, type JsonObject } from '../../compiler/json';
import { restrictBlocks } from '../blocks/offered';
import { canRead, canWrite, canWriteText } from './can';
import { pastePlainly } from './plain-typing';
import { isRewording, richTextPaths } from './wording';

type EditProps = BlockEditProps< JsonObject > & { mergeBlocks?: () => void };
type Update = JsonObject | ( ( attributes: JsonObject ) => JsonObject );

const CODE_BLOCKS = [ 'core/html', 'core/freeform' ];
const WORDING_FORMATS = [ 'core/bold', 'core/italic', 'broadsheet/tag' ];

export function explain(): void {
	dispatch( noticesStore ).createErrorNotice(
		canWriteText()
			? __( 'You can change the wording. Links, styles and conditions stay as they are.', 'broadsheet' )
			: __( 'You can read this email, but not change it.', 'broadsheet' ),
		{ id: 'broadsheet-restricted', type: 'snackbar' }
	);
}

/** A list frees its items from the lock around it, and any container can. */
function useLockedChildren( clientId: string ): void {
	const settings = useSelect( ( from ) => from( blockEditorStore ).getBlockListSettings( clientId ), [ clientId ] );
	const { updateBlockListSettings } = useDispatch( blockEditorStore );
	useEffect( () => {
		if ( settings && ! settings.templateLock ) {
			updateBlockListSettings( clientId, { ...settings, templateLock: 'all' } );
		}
	}, [ clientId, settings, updateBlockListSettings ] );
}

const withWordingOnly = ( BlockEdit: ComponentType< EditProps > ) =>
	function WithWordingOnly( props: EditProps ) {
		const [ resets, setResets ] = useState( 0 );
		useLockedChildren( props.clientId );
		const setAttributes = ( update: Update ) => {
			const { name, clientId, isSelected } = props;
			// A table keeps its first setter, and gives it a function.
			const attributes = select( blockEditorStore ).getBlockAttributes( clientId ) ?? props.attributes;
			const changes = typeof update === 'function' ? update( attributes ) : update;
			const paths = [
				...richTextPaths( getBlockType( name )?.attributes ),
				...( own( config.textAttributes, name ) ?? [] ),
			];
			if ( canWriteText() && isRewording( attributes, changes, paths ) ) {
				props.setAttributes( changes );
			} else if ( isSelected && paths.some( ( path ) => ( path.split( '.' )[ 0 ] ?? '' ) in changes ) ) {
				// The text on the page has changed already.
				setResets( ( count ) => count + 1 );
				explain();
			}
		};
		// A locked block is given no way to merge, and a list item tries all the same.
		return (
			<BlockEdit { ...props } key={ resets } setAttributes={ setAttributes } mergeBlocks={ () => undefined } />
		);
	};

function LockedCode( { html }: { html: string } ) {
	return (
		<div { ...useBlockProps() }>
			<Placeholder
				label={ __( 'HTML', 'broadsheet' ) }
				instructions={ __( 'The preview shows it.', 'broadsheet' ) }
			>
				{ canRead( 'codeEditor' ) && (
					<Disabled>
						<pre style={ { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } }>{ html }</pre>
					</Disabled>
				) }
			</Placeholder>
		</div>
	);
}

const withLockedCode = ( BlockEdit: ComponentType< EditProps > ) =>
	function WithLockedCode( props: EditProps ) {
		return CODE_BLOCKS.includes( props.name ) ? (
			<LockedCode html={ String( props.attributes.content ?? '' ) } />
		) : (
			<BlockEdit { ...props } />
		);
	};

/** Each stays known, so that text which has it keeps it, but loses its button and its shortcut. */
function silenceFormats(): void {
	for ( const { name } of select( 'core/rich-text' ).getFormatTypes() as { name: string }[] ) {
		const format = WORDING_FORMATS.includes( name ) ? undefined : unregisterFormatType( name );
		if ( format ) {
			registerFormatType( name, { ...format, edit: () => null } );
		}
	}
}

function refuseTyping( page: Document ): void {
	for ( const type of [ 'beforeinput', 'paste', 'cut', 'drop' ] ) {
		const refuse = ( event: Event ) => {
			if ( ( event.target as Element ).closest?.( '.editor-styles-wrapper' ) ) {
				event.preventDefault();
				event.stopImmediatePropagation();
				explain();
			}
		};
		page.defaultView?.addEventListener( type, refuse, true );
	}
}

export function restrictEditing(): void {
	if ( ! canWrite( 'codeEditor' ) || ! canWrite( 'content' ) ) {
		restrictBlocks( [ '*', ...CODE_BLOCKS.map( ( name ) => `!${ name }` ) ] );
		addFilter( 'editor.BlockEdit', 'broadsheet/locked-code', withLockedCode, 100 );
	}
	if ( ! canWrite( 'content' ) ) {
		addFilter( 'editor.BlockEdit', 'broadsheet/wording-only', withWordingOnly, 100 );
		domReady( silenceFormats );
		const watch = canWriteText() ? pastePlainly : refuseTyping;
		watch( document );
		window.addEventListener( 'broadsheet-canvas', ( event ) =>
			watch( ( event as CustomEvent< Document > ).detail )
		);
	}
}
