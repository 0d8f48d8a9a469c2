import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { JsonObject } from '../../compiler/json';
import type { RegionKind, RegionView } from '../../compiler/template/types';
import { FormFields } from '../forms/form-fields';
import type { FormField } from '../forms/schema';
import { groupOf, withChange, withEdits, type Items } from './values';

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
	// A button that does not apply stays, so that it keeps the focus.
	const action = ( label: string, applies: boolean, onClick: () => void ) => (
		<Button size="compact" variant="secondary" disabled={ ! applies } accessibleWhenDisabled onClick={ onClick }>
			{ label }
		</Button>
	);
	const setItems = ( items: Items, active: number ) => {
		if ( group ) {
			change( group.id, { items } );
			onActivate( active < 0 ? group.id : `${ group.id }.${ active }` );
		}
	};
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
				{ group && (
					<>
						{ action( __( 'Add a button', 'broadsheet' ), true, () =>
							setItems( [ ...items, item ?? items.at( -1 ) ?? { from: 0 } ], items.length )
						) }
						{ action(
							__( 'Move it earlier', 'broadsheet' ),
							place > 0,
							() =>
								item &&
								setItems( items.toSpliced( place, 1 ).toSpliced( place - 1, 0, item ), place - 1 )
						) }
						{ action( __( 'Remove it', 'broadsheet' ), Boolean( item ), () =>
							setItems( items.toSpliced( place, 1 ), Math.min( place, items.length - 2 ) )
						) }
					</>
				) }
				{ ! group &&
					region.src !== undefined &&
					action( __( 'Remove the image', 'broadsheet' ), region.src !== '', () =>
						change( region.id, { src: '' } )
					) }
			</div>
		</div>
	);
}
