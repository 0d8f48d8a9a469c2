import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { BaseControl, Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { pick, pickString } from '../../compiler/json';

interface Props {
	label: string;
	/** With the attachment's id and url. */
	value: unknown;
	onChange: ( value: { id: unknown; url: string } ) => void;
}

export function MediaField( { label, value, onChange }: Props ) {
	const isSet = Boolean( pick( value, 'id' ) );
	const url = pickString( value, 'url' );
	return (
		<fieldset>
			<BaseControl.VisualLabel as="legend">{ label }</BaseControl.VisualLabel>
			{ isSet && url && <img className="broadsheet-form__image" src={ url } alt="" /> }
			<div className="broadsheet-actions">
				<MediaUploadCheck>
					<MediaUpload
						allowedTypes={ [ 'image' ] }
						onSelect={ ( media ) =>
							onChange( { id: pick( media, 'id' ), url: media.sizes?.large?.url ?? media.url } )
						}
						render={ ( { open } ) => (
							<Button size="compact" variant="secondary" onClick={ open }>
								{ isSet ? __( 'Replace', 'broadsheet' ) : __( 'Choose an image', 'broadsheet' ) }
							</Button>
						) }
					/>
				</MediaUploadCheck>
				{ isSet && (
					<Button size="compact" variant="tertiary" onClick={ () => onChange( { id: '', url: '' } ) }>
						{ __( 'Remove', 'broadsheet' ) }
					</Button>
				) }
			</div>
		</fieldset>
	);
}
