import { BlockControls } from '@wordpress/block-editor';
import { Button, Dropdown, TextControl, ToolbarButton } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { formatBold, formatItalic, link } from '@wordpress/icons';
import type { ComponentProps, ReactNode } from 'react';
import type { RegionView } from '../../compiler/template/types';
import { FIELD } from '../controls';
import { toLiquid } from '../tags/choice';
import { useFields } from '../tags/fields';
import { tagIcon } from '../tags/icon';
import { TagPicker } from '../tags/picker';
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

/** Formats the text at the frame's caret, or edits the image or button that was clicked. */
export function RegionToolbar( { region, page, ...editing }: Editing & { region: RegionView; page?: Document } ) {
	const fields = useFields( 'block' );
	const run = ( command: string, value?: string ) => {
		page?.defaultView?.focus();
		page?.execCommand( command, false, value );
	};
	const isText = region.kind === 'text' || region.kind === 'lines';
	return (
		<BlockControls group="other">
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
					text={
						region.src === undefined ? __( 'Edit link', 'broadsheet' ) : __( 'Edit image', 'broadsheet' )
					}
					render={ () => (
						<div className="broadsheet-region-popup">
							<RegionFields region={ region } { ...editing } />
						</div>
					) }
				/>
			) }
			{ region.html !== undefined && (
				<Popup
					icon={ tagIcon }
					label={ __( 'Merge tag', 'broadsheet' ) }
					render={ ( close ) => (
						<TagPicker
							fields={ fields }
							onChoose={ ( choice ) => {
								close();
								run( 'insertText', toLiquid( choice ) );
							} }
						/>
					) }
				/>
			) }
		</BlockControls>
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
