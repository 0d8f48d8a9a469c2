import { BaseControl, CheckboxControl, TextControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { pickList, type JsonObject } from '../../compiler/json';
import { FIELD, TOGGLE } from '../controls';
import { Field } from '../declarative/fields';
import { HtmlField } from './html-field';
import { MediaField } from './media-field';
import type { FormField } from './schema';

interface Props {
	fields: FormField[];
	values: JsonObject;
	onChange: ( field: FormField, value: unknown ) => void;
	className?: string;
}

export function FormFields( { fields, values, onChange, className = 'broadsheet-fields' }: Props ) {
	return (
		<div className={ className }>
			{ fields.map( ( field, index ) => (
				<div
					key={ `${ field.key } ${ field.key ? field.type : index }` }
					className={ `broadsheet-field is-${ field.type }` }
				>
					{ field.type === 'group' ? (
						<fieldset>
							{ field.label && <legend className="broadsheet-form__legend">{ field.label }</legend> }
							<FormFields
								className="broadsheet-form__group"
								fields={ field.fields ?? [] }
								{ ...{ values, onChange } }
							/>
						</fieldset>
					) : (
						<Control
							field={ field }
							value={ values[ field.key ] }
							onChange={ ( value ) => onChange( field, value ) }
						/>
					) }
					{ field.help && <p className="broadsheet-form__help">{ field.help }</p> }
				</div>
			) ) }
		</div>
	);
}

interface ControlProps {
	field: FormField;
	value: unknown;
	onChange: ( value: unknown ) => void;
}

function Control( { field, value, onChange }: ControlProps ) {
	const { type, label = field.key, fields: _fields, on = '1', off = '0', ...definition } = field;
	const text = String( value ?? '' );
	switch ( type ) {
		case 'group':
		case 'note':
			return <p className="broadsheet-form__help">{ label }</p>;
		case 'html':
			return <HtmlField label={ label } value={ text } onChange={ onChange } />;
		case 'media':
			return <MediaField label={ label } value={ value } onChange={ onChange } />;
		case 'choices':
			return <Choices { ...{ field, value, onChange } } />;
		case 'date':
			return (
				<TextControl
					{ ...FIELD }
					type="date"
					label={ label }
					value={ Number( text ) ? new Date( Number( text ) * 1000 ).toJSON()?.slice( 0, 10 ) : '' }
					onChange={ ( day ) => onChange( day && String( Date.parse( day ) / 1000 ) ) }
				/>
			);
		case 'boolean':
			return (
				<Field
					field={ { ...definition, type, label } }
					value={ ! [ '', '0', 'false' ].includes( text ) }
					onChange={ ( isOn ) => onChange( isOn ? on : off ) }
				/>
			);
		default: {
			// Else the list would show its first choice, which is not in force.
			const isListed = field.options?.some( ( option ) => option.value === text );
			const current = isListed ? [] : [ { value: text, label: text || __( 'Default', 'broadsheet' ) } ];
			return (
				<Field
					field={ { ...definition, type, label, options: [ ...current, ...( field.options ?? [] ) ] } }
					value={ type === 'number' ? text.replace( /px$/, '' ) : text }
					onChange={ ( next ) => onChange( next ?? '' ) }
				/>
			);
		}
	}
}

function Choices( { field, value, onChange }: ControlProps ) {
	const chosen = pickList( value ).map( String );
	return (
		<fieldset>
			<BaseControl.VisualLabel as="legend">{ field.label }</BaseControl.VisualLabel>
			<div className="broadsheet-form__choices">
				{ field.options?.map( ( option ) => (
					<CheckboxControl
						{ ...TOGGLE }
						key={ option.value }
						label={ String( option.label ) }
						checked={ chosen.includes( String( option.value ) ) }
						onChange={ ( isOn ) =>
							onChange(
								isOn ? [ ...chosen, option.value ] : chosen.filter( ( item ) => item !== option.value )
							)
						}
					/>
				) ) }
			</div>
		</fieldset>
	);
}
