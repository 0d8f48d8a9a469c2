import { Button, ComboboxControl, PanelBody, SelectControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { pickList } from '../../compiler/json';
import type { RegionView, Template, TemplatePost } from '../../compiler/template/types';
import { FIELD } from '../controls';
import { ColorSetting } from '../panels/color-setting';
import { canWrite } from '../permissions/can';
import { store } from '../store';
import { usePostSearch } from '../use-post-search';
import { numberRepeats } from './names';
import { nameOf, RegionFields, type Editing } from './region-fields';

/** Reaches every region by keyboard, and those that the canvas does not show. */
export function ContentPanel( { region, ...editing }: Editing & { region?: RegionView } ) {
	const shown = region ?? editing.regions[ 0 ];
	const names = numberRepeats( editing.regions.map( nameOf ) );
	return shown ? (
		<PanelBody title={ __( 'Content', 'broadsheet' ) }>
			<div className="broadsheet-fields">
				<SelectControl< string >
					{ ...FIELD }
					label={ __( 'Part', 'broadsheet' ) }
					value={ shown.id }
					options={ editing.regions.map( ( { id }, index ) => ( {
						value: id,
						label: names[ index ] ?? id,
					} ) ) }
					onChange={ ( id ) => editing.onActivate( id ) }
				/>
				<RegionFields region={ shown } { ...editing } />
			</div>
		</PanelBody>
	) : null;
}

interface PostsProps {
	count: number;
	chosen: unknown;
	/** By pick. */
	known?: Record< string, TemplatePost >;
	onChange: ( ids: number[] ) => void;
}

export function PostsPanel( { count, chosen, known, onChange }: PostsProps ) {
	const [ found, setSearch ] = usePostSearch();
	const ids = Array.from( { length: count }, ( _item, place ) => Number( pickList( chosen )[ place ] ) || 0 );
	return (
		<PanelBody title={ __( 'Fill from a post', 'broadsheet' ) }>
			<div className="broadsheet-fields">
				{ ids.map( ( id, place ) => (
					<ComboboxControl
						{ ...FIELD }
						key={ place }
						label={
							count > 1
								? sprintf(
										/* translators: %d: a number. */
										__( 'Post %d', 'broadsheet' ),
										place + 1
									)
								: __( 'Post', 'broadsheet' )
						}
						value={ id ? String( id ) : null }
						options={ [
							...( id
								? [ { value: String( id ), label: known?.[ `any;${ id };` ]?.title ?? `#${ id }` } ]
								: [] ),
							...found
								.filter( ( post ) => post.id !== id )
								.map( ( post ) => ( { value: String( post.id ), label: post.title } ) ),
						] }
						onFilterValueChange={ setSearch }
						onChange={ ( next ) => onChange( ids.with( place, Number( next ) || 0 ) ) }
					/>
				) ) }
			</div>
		</PanelBody>
	);
}

export function TemplatePanel( {
	template,
	chosen,
	onChange,
}: {
	template: Template;
	chosen: unknown;
	onChange: ( colors: string[] ) => void;
} ) {
	const { openDialog } = useDispatch( store );
	const colors = template.colors.map( ( { value }, index ) => String( pickList( chosen )[ index ] ?? value ) );
	const scheme = template.schemes.findIndex(
		( { values } ) => String( values ).toLowerCase() === String( colors ).toLowerCase()
	);
	return (
		<PanelBody title={ __( 'Template', 'broadsheet' ) }>
			<div className="broadsheet-fields">
				{ template.schemes.length > 0 && (
					<SelectControl< string >
						{ ...FIELD }
						label={ __( 'Colour scheme', 'broadsheet' ) }
						value={ String( scheme ) }
						options={ [
							...( scheme < 0 ? [ { value: '-1', label: __( 'Your own', 'broadsheet' ) } ] : [] ),
							...template.schemes.map( ( { name }, index ) => ( {
								value: String( index ),
								label: name,
							} ) ),
						] }
						onChange={ ( index ) => onChange( template.schemes[ Number( index ) ]?.values ?? colors ) }
					/>
				) }
				{ colors.length > 0 && (
					<div className="broadsheet-colors" role="group" aria-label={ __( 'Colours', 'broadsheet' ) }>
						{ template.colors.map( ( { label, value }, index ) => (
							<ColorSetting
								key={ index }
								label={ label }
								value={ colors[ index ] ?? value }
								onChange={ ( color ) => onChange( colors.with( index, color ?? value ) ) }
							/>
						) ) }
					</div>
				) }
				{ canWrite( 'appearance' ) && (
					<Button __next40pxDefaultSize variant="secondary" onClick={ () => openDialog( 'starters' ) }>
						{ __( 'Make the email again…', 'broadsheet' ) }
					</Button>
				) }
			</div>
		</PanelBody>
	);
}
