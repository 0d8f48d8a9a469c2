import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { Button, SelectControl, TextareaControl, TextControl, ToggleControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { pick, type JsonObject } from '../../compiler/json';
import type { FieldDefinition } from '../../declarative/definition';
import { readValues } from '../../declarative/values';
import { FIELD, TOGGLE } from '../controls';
import { ColorSetting } from '../panels/color-setting';
import { WithTagButton } from '../tags/tagged-input';
import { Repeatable } from './repeatable';

export interface FieldListProps {
	fields: FieldDefinition[];
	values: JsonObject;
	/** Whether a data source has filled the block, which locks its read-only fields. */
	isFetched: boolean;
	onChange: ( changes: JsonObject ) => void;
}

export function FieldList( { fields, values, isFetched, onChange }: FieldListProps ) {
	const valid = readValues( fields, values );
	return (
		<div className="broadsheet-fields">
			{ fields.map( ( field ) => {
				const isLocked = isFetched && Boolean( field.readOnly );
				// A number that is being typed may be out of range for a moment.
				const value =
					field.type === 'number' ? ( pick( values, field.key ) ?? valid[ field.key ] ) : valid[ field.key ];
				return (
					<fieldset key={ field.key } className="broadsheet-field" disabled={ isLocked }>
						<Field
							field={ field }
							value={ value }
							validValue={ valid[ field.key ] }
							isFetched={ isFetched }
							onChange={ ( next ) => onChange( { [ field.key ]: next } ) }
						/>
						{ isLocked && (
							<p className="broadsheet-field__lock">
								{ __( 'Locked: it comes from the data source.', 'broadsheet' ) }
							</p>
						) }
					</fieldset>
				);
			} ) }
		</div>
	);
}

interface FieldProps {
	field: FieldDefinition;
	value: unknown;
	/** What a number goes back to when its control is left. */
	validValue?: unknown;
	isFetched?: boolean;
	onChange: ( value: unknown ) => void;
}

function labelOf( { key, label = key, required }: FieldDefinition ): string {
	/* translators: %s: the label of a field. */
	return required ? sprintf( __( '%s (required)', 'broadsheet' ), label ) : label;
}

export function Field( { field, value, validValue = value, isFetched = false, onChange }: FieldProps ) {
	const { placeholder, min, max, step = 'any' } = field;
	const common = { label: labelOf( field ), value: String( value ), onChange };
	switch ( field.type ) {
		case 'boolean':
			return (
				<ToggleControl { ...TOGGLE } label={ common.label } checked={ value === true } onChange={ onChange } />
			);
		case 'color':
			return (
				<div className="broadsheet-colors">
					<ColorSetting { ...common } />
				</div>
			);
		case 'select': {
			const options = ( field.options ?? [] ).map( ( option ) => ( {
				label: String( option.label ?? option.value ),
				value: String( option.value ),
			} ) );
			return <SelectControl< string > { ...FIELD } { ...common } options={ options } />;
		}
		case 'number':
			return (
				<TextControl
					{ ...FIELD }
					{ ...common }
					{ ...{ placeholder, min, max, step } }
					type="number"
					onBlur={ () => value !== validValue && onChange( validValue ) }
				/>
			);
		case 'repeatable':
			return (
				<Repeatable
					field={ field }
					label={ common.label }
					items={ value as JsonObject[] }
					onChange={ onChange }
				>
					{ ( values, change ) => (
						<FieldList
							fields={ field.fields ?? [] }
							values={ values }
							isFetched={ isFetched }
							onChange={ change }
						/>
					) }
				</Repeatable>
			);
		default:
			return (
				<>
					<WithTagButton scope="block" { ...common }>
						{ field.type === 'textarea' ? (
							<TextareaControl { ...TOGGLE } { ...common } placeholder={ placeholder } />
						) : (
							<TextControl { ...FIELD } { ...common } placeholder={ placeholder } />
						) }
					</WithTagButton>
					{ field.type === 'image' && <MediaButton onChange={ onChange } /> }
				</>
			);
	}
}

function MediaButton( { onChange }: { onChange: ( url: string ) => void } ) {
	return (
		<MediaUploadCheck>
			<MediaUpload
				allowedTypes={ [ 'image' ] }
				onSelect={ ( { url, sizes } ) => onChange( sizes?.large?.url ?? url ) }
				render={ ( { open } ) => (
					<Button variant="link" onClick={ open }>
						{ __( 'Choose from the media library', 'broadsheet' ) }
					</Button>
				) }
			/>
		</MediaUploadCheck>
	);
}
