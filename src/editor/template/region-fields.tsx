import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { JsonObject } from '../../compiler/json';
import type { RegionKind, RegionView } from '../../compiler/template/types';
import { FormFields } from '../forms/form-fields';
import type { FormField } from '../forms/schema';
import { groupOf, withChange, withEdits } from './values';

export interface Editing {
	regions: RegionView[];
	values: unknown;
	onChange: ( values: JsonObject ) => void;
	onActivate: ( id?: string ) => void;
}

export function nameOf( { kind, label }: RegionView ): string {
	const kinds: Record< RegionKind, string > = {
		text: __( 'Text', 'broadsheet' ),
		lines: __( 'Text', 'broadsheet' ),
		link: __( 'Link', 'broadsheet' ),
		image: __( 'Image', 'broadsheet' ),
		background: __( 'Background image', 'broadsheet' ),
		buttons: __( 'Buttons', 'broadsheet' ),
	};
	if ( ! label || label === kinds[ kind ] ) {
		return kinds[ kind ];
	}
	/* translators: 1: a kind of content, such as Image, 2: its name or first words. */
	return sprintf( __( '%1$s: %2$s', 'broadsheet' ), kinds[ kind ], label );
}

function fieldsOf( region: RegionView ): FormField[] {
	const fields: FormField[] = [
		{
			key: 'html',
			type: region.kind === 'lines' ? 'html' : 'textarea',
			label: __( 'Text, as HTML', 'broadsheet' ),
		},
		{ key: 'src', type: 'image', label: __( 'Image address', 'broadsheet' ) },
		{ key: 'alt', type: 'text', label: __( 'Alternative text', 'broadsheet' ) },
		{ key: 'href', type: 'text', label: __( 'Link address', 'broadsheet' ) },
	];
	return fields.filter( ( { key } ) => key in region );
}

export function RegionFields( { region, regions, values, onChange, onActivate }: Editing & { region: RegionView } ) {
	const change = ( id: string, value: object ) => onChange( withChange( values, id, value, regions ) );
	const group = groupOf( region.id, values, regions );
	const action = ( label: string, items: NonNullable< typeof group >[ 'items' ], place: number ) =>
		group && (
			<Button
				size="compact"
				variant="secondary"
				onClick={ () => {
					change( group.id, { items } );
					onActivate( place < 0 ? group.id : `${ group.id }.${ place }` );
				} }
			>
				{ label }
			</Button>
		);
	const { items = [], place = -1 } = group ?? {};
	const item = items[ place ];

	return (
		<div className="broadsheet-fields">
			<FormFields
				key={ region.id }
				fields={ fieldsOf( region ) }
				values={ { ...withEdits( region, values, regions ) } }
				onChange={ ( { key }, value ) => change( region.id, { [ key ]: value } ) }
			/>
			<div className="broadsheet-actions">
				{ action(
					__( 'Add a button', 'broadsheet' ),
					[ ...items, item ?? items.at( -1 ) ?? { from: 0 } ],
					items.length
				) }
				{ item &&
					place > 0 &&
					action(
						__( 'Move it earlier', 'broadsheet' ),
						items.toSpliced( place, 1 ).toSpliced( place - 1, 0, item ),
						place - 1
					) }
				{ item && action( __( 'Remove it', 'broadsheet' ), items.toSpliced( place, 1 ), -1 ) }
				{ ! group && region.src && (
					<Button size="compact" variant="secondary" onClick={ () => change( region.id, { src: '' } ) }>
						{ __( 'Remove the image', 'broadsheet' ) }
					</Button>
				) }
			</div>
		</div>
	);
}
