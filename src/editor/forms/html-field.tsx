import { Button, Modal, TextareaControl } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { TOGGLE } from '../controls';
import { WithTagButton } from '../tags/tagged-input';

interface Props {
	label: string;
	value: string;
	onChange: ( value: string ) => void;
}

/** WordPress's classic editor, under the name that it has beside the block editor. */
interface ClassicEditor {
	initialize: ( id: string, settings: object ) => void;
	getContent: ( id: string ) => string;
	remove: ( id: string ) => void;
}

const classicEditor = () => ( window as { wp?: { oldEditor?: ClassicEditor } } ).wp?.oldEditor;

const TINYMCE = {
	toolbar1: 'formatselect,bold,italic,bullist,numlist,alignleft,aligncenter,alignright,link,unlink,forecolor,undo',
	// WordPress's own link box would open behind the dialog.
	plugins: 'lists,link,paste,textcolor',
	wpautop: false,
	convert_urls: false,
	height: 320,
};

export function HtmlField( props: Props ) {
	const [ isOpen, setIsOpen ] = useState( false );
	return (
		<>
			<WithTagButton scope="block" { ...props }>
				<TextareaControl { ...TOGGLE } { ...props } rows={ 6 } />
			</WithTagButton>
			{ classicEditor()?.initialize && (
				<Button variant="link" onClick={ () => setIsOpen( true ) }>
					{ __( 'Edit as formatted text', 'broadsheet' ) }
				</Button>
			) }
			{ isOpen && <VisualDialog { ...props } onClose={ () => setIsOpen( false ) } /> }
		</>
	);
}

function VisualDialog( { label, value, onChange, onClose }: Props & { onClose: () => void } ) {
	const id = String( useInstanceId( VisualDialog, 'broadsheet-html' ) );
	useEffect( () => {
		classicEditor()?.initialize( id, { tinymce: { ...TINYMCE, auto_focus: id } } );
		return () => classicEditor()?.remove( id );
	}, [ id ] );
	const apply = () => {
		onChange( classicEditor()?.getContent( id ) ?? value );
		onClose();
	};
	return (
		<Modal title={ label } size="large" shouldCloseOnClickOutside={ false } onRequestClose={ onClose }>
			<div className="broadsheet-fields">
				<div className="broadsheet-form__visual">
					<textarea id={ id } aria-label={ label } defaultValue={ value } />
				</div>
				<div className="broadsheet-actions is-at-end">
					<Button __next40pxDefaultSize variant="tertiary" onClick={ onClose }>
						{ __( 'Cancel', 'broadsheet' ) }
					</Button>
					<Button __next40pxDefaultSize variant="primary" onClick={ apply }>
						{ __( 'Apply', 'broadsheet' ) }
					</Button>
				</div>
			</div>
		</Modal>
	);
}
