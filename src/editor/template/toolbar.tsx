import { BlockControls } from '@wordpress/block-editor';
import { Button, Dropdown, TextControl, ToolbarButton } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { formatBold, formatItalic, link, pencil } from '@wordpress/icons';
import type { ComponentProps, ReactNode } from 'react';
import type { RegionKind, RegionView } from '../../compiler/template/types';
import { FIELD } from '../controls';
import { toLiquid } from '../tags/choice';
import { useFields } from '../tags/fields';
import { tagIcon } from '../tags/icon';
import { TagPicker } from '../tags/picker';
import { chipFor, formatWithChips } from './chips';
import { focusRegion } from './frame';
import { RegionFields, type Editing } from './region-fields';

function Popup( {
	render,
	...button
}: Pick< ComponentProps< typeof Button >, 'icon' | 'label' | 'text' > & {
	render: ( close: () => void ) => ReactNode;
} ) {
	return (
		<Dropdown
			renderToggle={ ( { isOpen, onToggle } ) => (
				<ToolbarButton { ...button } aria-expanded={ isOpen } onClick={ onToggle } />
			) }
			renderContent={ ( { onClose } ) => render( onClose ) }
		/>
	);
}

export function RegionToolbar( { region, page, ...editing }: Editing & { region?: RegionView; page?: Document } ) {
	const text = [ region, ...editing.regions ].find( ( each ) => each?.html?.trim() );
	return (
		<BlockControls group="other">
			{ page && text && (
				<ToolbarButton
					icon={ pencil }
					label={ __( 'Type in place', 'broadsheet' ) }
					onClick={ () => focusRegion( page, text.id ) }
				/>
			) }
			{ region && <RegionTools { ...{ region, page } } { ...editing } /> }
		</BlockControls>
	);
}

function insertTag( page: Document, liquid: string ): void {
	page.defaultView?.focus();
	const selection = page.getSelection();
	const anchor = selection?.anchorNode;
	const text = ( anchor?.nodeType === Node.TEXT_NODE ? anchor.parentElement : ( anchor as Element | null ) )?.closest(
		'[contenteditable=true]'
	);
	if ( selection && text ) {
		const chip = chipFor( liquid, page );
		selection.deleteFromDocument();
		selection.getRangeAt( 0 ).insertNode( chip );
		selection.collapseToEnd();
		text.dispatchEvent( new Event( 'input', { bubbles: true } ) );
	}
}

/** Formats the text at the frame's caret, or edits the image or button that was clicked. */
function RegionTools( { region, page, ...editing }: Editing & { region: RegionView; page?: Document } ) {
	const fields = useFields( 'block' );
	const run = ( command: string, value?: string ) => {
		if ( page ) {
			page.defaultView?.focus();
			formatWithChips( page, command, value );
		}
	};
	const isText = region.kind === 'text' || region.kind === 'lines';
	const labels: Partial< Record< RegionKind, string > > = {
		image: __( 'Edit image', 'broadsheet' ),
		background: __( 'Edit background', 'broadsheet' ),
		buttons: __( 'Edit buttons', 'broadsheet' ),
	};
	return (
		<>
			{ isText ? (
				<>
					<ToolbarButton
						icon={ formatBold }
						label={ __( 'Bold', 'broadsheet' ) }
						onClick={ () => run( 'bold' ) }
					/>
					<ToolbarButton
						icon={ formatItalic }
						label={ __( 'Italic', 'broadsheet' ) }
						onClick={ () => run( 'italic' ) }
					/>
					<Popup
						icon={ link }
						label={ __( 'Link', 'broadsheet' ) }
						render={ ( close ) => <LinkForm { ...{ page, run, close } } /> }
					/>
				</>
			) : (
				<Popup
					text={ labels[ region.kind ] ?? __( 'Edit link', 'broadsheet' ) }
					render={ () => (
						<div className="broadsheet-region-popup">
							<RegionFields region={ region } { ...editing } />
						</div>
					) }
				/>
			) }
			{ page && region.html !== undefined && (
				<Popup
					icon={ tagIcon }
					label={ __( 'Merge tag', 'broadsheet' ) }
					render={ ( close ) => (
						<TagPicker
							fields={ fields }
							onChoose={ ( choice ) => {
								close();
								// The region may have been chosen in the sidebar, with the caret elsewhere.
								if (
									! page
										.querySelector( '[data-broadsheet-active]' )
										?.contains( page.getSelection()?.anchorNode ?? null )
								) {
									focusRegion( page, region.id );
								}
								insertTag( page, toLiquid( choice ) );
							} }
						/>
					) }
				/>
			) }
		</>
	);
}

function LinkForm( {
	page,
	run,
	close,
}: {
	page?: Document;
	run: ( command: string, value?: string ) => void;
	close: () => void;
} ) {
	const selection = page?.getSelection();
	const [ current ] = useState( () => selection?.anchorNode?.parentElement?.closest( '[contenteditable] a' ) );
	const [ href, setHref ] = useState( current?.getAttribute( 'href' ) ?? '' );
	const apply = () => {
		close();
		if ( current && href ) {
			// Making the link again would lose its style.
			current.setAttribute( 'href', href );
			current.dispatchEvent( new Event( 'input', { bubbles: true } ) );
			return;
		}
		if ( current ) {
			selection?.selectAllChildren( current );
		}
		run( href ? 'createLink' : 'unlink', href );
	};
	return (
		<form
			className="broadsheet-region-popup broadsheet-fields"
			onSubmit={ ( event ) => {
				event.preventDefault();
				apply();
			} }
		>
			<TextControl
				{ ...FIELD }
				label={ __( 'Link address', 'broadsheet' ) }
				help={ current && __( 'Leave it empty to remove the link.', 'broadsheet' ) }
				value={ href }
				onChange={ setHref }
			/>
			<div className="broadsheet-actions is-at-end">
				<Button size="compact" variant="primary" type="submit">
					{ __( 'Apply', 'broadsheet' ) }
				</Button>
			</div>
		</form>
	);
}
